package dev.sojourn.internal.transform;

import static dev.sojourn.internal.transform.FrameClass.FIRST_INPUT;
import static dev.sojourn.internal.transform.FrameClass.PROCESS_LOCAL;
import static dev.sojourn.internal.transform.RuntimeNames.OBJECT;
import static dev.sojourn.internal.transform.RuntimeNames.PROCESS;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Lets a method return at each {@link WaitPoint} and go on there later. Leaving, it saves its live
 * locals in its frame. Called again, it loads them and jumps back into the same try blocks, where
 * it calls the frame below it or, at the bottom, takes the outcome of the wait.
 */
final class Suspensions {
  private final FrameClass frame;
  private final FrameClasses all;
  private final MethodNode method;
  private final TypeFlow flow;
  private final int spare;

  /** The inputs that are never assigned. Their fields are written once, by the caller. */
  private final BitSet constants = new BitSet();

  private final List<LabelNode> resumptions = new ArrayList<>();

  /** Saving and loading stand after the user's code, outside its try blocks. */
  private final Instructions outside = new Instructions();

  Suspensions(FrameClass frame, FrameClasses all, JavaMethod copy) {
    this.frame = frame;
    this.all = all;
    method = copy.node();
    flow = new TypeFlow(copy, all.graph.hierarchy);
    spare = method.maxLocals;
  }

  void insert() {
    constants.set(FIRST_INPUT, FIRST_INPUT + Instructions.size(frame.method.inputs()));
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof VarInsnNode store && store.getOpcode() >= Opcodes.ISTORE) {
        boolean isWide = store.getOpcode() == Opcodes.LSTORE || store.getOpcode() == Opcodes.DSTORE;
        constants.clear(store.var, store.var + (isWide ? 2 : 1));
      } else if (instruction instanceof IincInsnNode increment) {
        constants.clear(increment.var);
      }
    }
    Instructions entry = new Instructions();
    Instructions firstEntry = new Instructions();
    loadInputs(entry, firstEntry);
    Map<WaitPoint, Instructions> replacements = new LinkedHashMap<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof WaitPoint point && flow.before(point) != null) {
        replacements.put(point, suspend(point, Objects.requireNonNull(flow.before(point))));
      }
    }
    replacements.forEach((point, code) -> code.replace(method.instructions, point));
    if (!resumptions.isEmpty()) {
      LabelNode start = new LabelNode();
      LabelNode[] places = resumptions.toArray(new LabelNode[0]);
      entry.add(frame.get(frame.place));
      entry.add(new TableSwitchInsnNode(1, places.length, start, places)).add(start);
    }
    method.instructions.insert(entry.add(firstEntry).list);
    method.instructions.add(outside.list);
  }

  private void loadInputs(Instructions entry, Instructions firstEntry) {
    BitSet used = flow.liveAt(method.instructions.getFirst());
    int local = FIRST_INPUT;
    for (Type type : frame.method.inputs()) {
      if (used.get(local)) {
        Instructions value = frame.input(local, type, all.graph.hierarchy);
        (constants.get(local) ? entry : firstEntry).add(value).store(type, local);
      }
      local += type.getSize();
    }
  }

  private Instructions suspend(WaitPoint point, Frame<BasicValue> before) {
    Map<Integer, Type> kept = new LinkedHashMap<>();
    BitSet live = flow.liveAt(point);
    for (int i = live.nextSetBit(FIRST_INPUT); i >= 0; i = live.nextSetBit(i + 1)) {
      if (!constants.get(i)) {
        kept.put(i, before.getLocal(i).getType());
      }
    }
    List<Type> operands = Instructions.operands(point);
    List<Type> pending = new ArrayList<>();
    for (int i = 0; i < before.getStackSize() - operands.size(); i++) {
      kept.put(spare + Instructions.size(pending), before.getStack(i).getType());
      pending.add(before.getStack(i).getType());
    }
    int above = spare + Instructions.size(pending);
    Type result = Type.getReturnType(point.desc);
    LabelNode leave = new LabelNode();
    LabelNode back = new LabelNode();

    Instructions code = new Instructions();
    if (!pending.isEmpty()) {
      code.storeAll(operands, above).storeAll(pending, spare).loadAll(operands, above);
    }
    if (point.callee != null) {
      code.add(call(point.callee, leave, back));
    } else {
      code.add(point.isLate() ? callLate(leave, back) : wait(point, leave, back));
    }
    if (!pending.isEmpty()) {
      List<Type> results = result.getSize() == 0 ? List.of() : List.of(result);
      code.storeAll(results, above).loadAll(pending, spare).loadAll(results, above);
    }
    outside.add(leave).pop(result);
    saveAndRestore(kept, flow.locksAt(point));
    outside.jump(Opcodes.GOTO, back);
    return code;
  }

  private static Instructions wait(WaitPoint point, LabelNode leave, LabelNode back) {
    Type result = Type.getReturnType(point.desc);
    LabelNode over = new LabelNode();
    Instructions code = ask("expectWait", Type.VOID_TYPE).add(point.plain());
    code.add(ask("suspends", Type.BOOLEAN_TYPE)).jump(Opcodes.IFNE, leave).jump(Opcodes.GOTO, over);
    code.add(back).add(ask("resumed", Type.VOID_TYPE));
    if (Instructions.isReference(result)) {
      code.add(ask("awaitedItem", OBJECT)).cast(result);
    } else if (result.getSort() != Type.VOID) {
      code.add(ask("hasSucceeded", result));
    }
    return code.add(over);
  }

  private Instructions call(JavaMethod method, LabelNode leave, LabelNode back) {
    FrameClass callee = all.frameOf(method);
    FieldNode slot = frame.slotFor(callee);
    Instructions code = frame.fill(slot).add(callee.enter(frame.isFarFrom(callee))).add(back);
    code.add(frame.get(slot)).loadObject(PROCESS_LOCAL).add(callee.run(frame.isFarFrom(callee)));
    code.add(ask("isParked", Type.BOOLEAN_TYPE)).jump(Opcodes.IFNE, leave);
    // Frames are kept for the next call, but those of a recursion could pile up without end.
    return all.graph.isRecursive(method)
        ? code.add(frame.put(slot, new Instructions().op(Opcodes.ACONST_NULL)))
        : code;
  }

  private Instructions callLate(LabelNode leave, LabelNode back) {
    FieldNode slot = frame.lateSlot();
    Instructions code = frame.put(slot, new Instructions().op(Opcodes.SWAP)).add(back);
    code.add(frame.get(slot)).loadObject(PROCESS_LOCAL);
    code.call(Opcodes.INVOKEVIRTUAL, RuntimeNames.LATE_CALL, "run", OBJECT, OBJECT);
    code.add(ask("isParked", Type.BOOLEAN_TYPE)).jump(Opcodes.IFNE, leave);
    return code.add(frame.put(slot, new Instructions().op(Opcodes.ACONST_NULL)));
  }

  private void saveAndRestore(Map<Integer, Type> kept, List<Integer> locks) {
    LabelNode resumption = new LabelNode();
    resumptions.add(resumption);
    Instructions restore = new Instructions().add(resumption);
    List<FieldNode> taken = new ArrayList<>();
    kept.forEach(
        (local, type) -> {
          if (ObjectValue.isNull(type)) {
            restore.op(Opcodes.ACONST_NULL);
          } else {
            FieldNode field = frame.variable(type, taken);
            taken.add(field);
            outside.add(frame.save(0, field, local));
            restore.add(frame.get(field));
          }
          restore.store(type, local);
        });
    outside.add(frame.put(frame.place, new Instructions().constant(resumptions.size())));
    for (int i = 0; i < locks.size(); i++) {
      outside.loadObject(locks.get(locks.size() - 1 - i)).op(Opcodes.MONITOREXIT);
      restore.loadObject(locks.get(i)).op(Opcodes.MONITORENTER);
    }
    outside.zero(frame.method.result()).leave(frame.method.result()).add(restore);
  }

  private static Instructions ask(String name, Type result) {
    return new Instructions()
        .loadObject(PROCESS_LOCAL)
        .call(Opcodes.INVOKEVIRTUAL, PROCESS, name, result);
  }
}
