package dev.sojourn.internal.transform;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Moves a {@code new} behind its arguments if one of them waits, since no field can hold an object
 * whose constructor has not run, or if its constructor is private. A null stands in meanwhile.
 */
final class Allocations {
  private final MethodNode method;
  private final LinkedAccess access;
  private final TypeFlow flow;
  private final int spare;

  Allocations(JavaMethod copy, ClassHierarchy hierarchy, LinkedAccess access) {
    this.access = access;
    method = copy.node();
    flow = new TypeFlow(copy, hierarchy);
    spare = method.maxLocals;
  }

  void postpone() {
    Set<AbstractInsnNode> moved = new HashSet<>();
    Map<MethodInsnNode, Frame<BasicValue>> constructions = new LinkedHashMap<>();
    for (AbstractInsnNode instruction : method.instructions) {
      Frame<BasicValue> frame = flow.before(instruction);
      if (frame != null && instruction instanceof WaitPoint) {
        for (BasicValue value : values(frame)) {
          if (value instanceof ObjectValue object && object.isBlank) {
            moved.add(object.origin);
          }
        }
      } else if (frame != null
          && instruction instanceof MethodInsnNode call
          && call.name.equals("<init>")) {
        constructions.put(call, frame);
        if (!access.isOpen(call)) {
          moved.add(ObjectValue.receiver(call, frame).origin);
        }
      }
    }
    constructions.forEach(
        (call, frame) -> {
          if (moved.contains(ObjectValue.receiver(call, frame).origin)) {
            construct(call, frame).replace(method.instructions, call);
          }
        });
    for (AbstractInsnNode allocation : moved) {
      // The first allocation stays, because it initializes the class before the arguments run.
      method.instructions.insert(
          allocation, new Instructions().op(Opcodes.POP).op(Opcodes.ACONST_NULL).list);
    }
  }

  private Instructions construct(MethodInsnNode call, Frame<BasicValue> frame) {
    ObjectValue blank = ObjectValue.receiver(call, frame);
    List<Type> stack = new ArrayList<>();
    for (int i = 0; i < frame.getStackSize(); i++) {
      stack.add(frame.getStack(i).getType());
    }
    int below = stack.size() - Instructions.operands(call).size();
    int made = spare + Instructions.size(stack.subList(0, below));
    method.maxLocals = Math.max(method.maxLocals, spare + Instructions.size(stack));

    Instructions code = new Instructions().storeAll(stack, spare);
    List<Type> arguments = stack.subList(below + 1, stack.size());
    if (access.isOpen(call)) {
      code.allocate(blank.getType()).loadAll(arguments, made + 1).add(WaitPoint.plain(call));
    } else {
      code.loadAll(arguments, made + 1).add(LinkedAccess.link(call));
    }
    code.store(RuntimeNames.OBJECT, made);
    for (int i = 0, local = spare; i < below; local += stack.get(i++).getSize()) {
      code.load(stack.get(i), blank.equals(frame.getStack(i)) ? made : local);
    }
    for (int i = 0; i < frame.getLocals(); i++) {
      if (blank.equals(frame.getLocal(i))) {
        code.loadObject(made).store(RuntimeNames.OBJECT, i);
      }
    }
    return code;
  }

  private static List<BasicValue> values(Frame<BasicValue> frame) {
    List<BasicValue> values = new ArrayList<>();
    for (int i = 0; i < frame.getLocals(); i++) {
      values.add(frame.getLocal(i));
    }
    for (int i = 0; i < frame.getStackSize(); i++) {
      values.add(frame.getStack(i));
    }
    return values;
  }
}
