package dev.sojourn.internal.transform;

import dev.sojourn.internal.copy.Cursor;
import java.util.Iterator;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives a waiting method iterators that can be copied, in place of those of the JDK's collections.
 */
final class Cursors {
  private static final Type ITERATOR = Type.getType(Iterator.class);

  private Cursors() {}

  static void insert(MethodNode method, ClassHierarchy hierarchy) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof MethodInsnNode call
          && (call.getOpcode() == Opcodes.INVOKEINTERFACE
              || call.getOpcode() == Opcodes.INVOKEVIRTUAL)
          && call.name.equals("iterator")
          && call.desc.equals(Type.getMethodDescriptor(ITERATOR))
          && ClassInfo.isPlatform(call.owner)
          && hierarchy.supertypes(call.owner).contains("java/lang/Iterable")) {
        // The call stays, since a class of the model may implement it and wait there.
        method.instructions.insertBefore(call, new InsnNode(Opcodes.DUP));
        method.instructions.insert(
            call,
            new MethodInsnNode(
                Opcodes.INVOKESTATIC,
                Type.getInternalName(Cursor.class),
                "of",
                Type.getMethodDescriptor(ITERATOR, Type.getType(Iterable.class), ITERATOR)));
      }
    }
  }
}
