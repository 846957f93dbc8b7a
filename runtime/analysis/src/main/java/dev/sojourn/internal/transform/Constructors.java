package dev.sojourn.internal.transform;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Lets a constructor wait, as that of a lease in try-with-resources does. The object is made blank,
 * and its constructors, up to Object's, are called on it as methods.
 */
final class Constructors {
  private Constructors() {}

  /** False for a record, an entity, or any other class with a constructor that cannot be copied. */
  static boolean canWait(ClassInfo type, ClassHierarchy hierarchy) {
    ClassInfo above = type;
    while (above != null && !ClassInfo.isPlatform(above.name)) {
      above = hierarchy.find(above.superName);
    }
    return above != null && above.name.equals(ClassHierarchy.OBJECT);
  }

  static void callAsMethods(JavaMethod copy, CallGraph graph) {
    TypeFlow flow = new TypeFlow(copy, graph.hierarchy);
    Map<AbstractInsnNode, Instructions> replacements = new LinkedHashMap<>();
    for (AbstractInsnNode instruction : copy.node().instructions) {
      Frame<BasicValue> frame = flow.before(instruction);
      if (frame == null
          || !(instruction instanceof MethodInsnNode call)
          || !call.name.equals("<init>")) {
        continue;
      }
      ObjectValue receiver = ObjectValue.receiver(call, frame);
      if (!receiver.isBlank) {
        replacements.put(call, chained(call, graph.hierarchy));
      } else if (!graph.waitingCallees(call).isEmpty()) {
        String descriptor = Type.getMethodDescriptor(receiver.getType());
        replacements.put(
            receiver.origin,
            new Instructions()
                .add(
                    new InvokeDynamicInsnNode(
                        "blank", descriptor, RuntimeNames.bootstrap("blank"))));
      }
    }
    replacements.forEach((old, code) -> code.replace(copy.node().instructions, old));
  }

  /** A call of {@code super} or {@code this}. It needs a frame even if it never waits. */
  private static Instructions chained(MethodInsnNode call, ClassHierarchy hierarchy) {
    if (call.owner.equals(ClassHierarchy.OBJECT)) {
      return new Instructions().op(Opcodes.POP);
    }
    JavaMethod callee = Objects.requireNonNull(hierarchy.resolve(call.owner, call.name, call.desc));
    return new Instructions().add(new WaitPoint(call, callee));
  }
}
