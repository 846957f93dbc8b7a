package dev.sojourn.internal.transform;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** A frame cannot keep a lock, so a wait gives it up and takes it again, as Object.wait does. */
final class Locks {
  private Locks() {}

  static boolean takesAny(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction.getOpcode() == Opcodes.MONITORENTER) {
        return true;
      }
    }
    return false;
  }

  /** Writes out in the copy of a synchronized method what the JVM does for the method itself. */
  static void spellOut(JavaMethod original, MethodNode copy) {
    int lock = copy.maxLocals++;
    LabelNode start = new LabelNode();
    LabelNode exit = new LabelNode();
    LabelNode handler = new LabelNode();
    for (AbstractInsnNode instruction : copy.instructions.toArray()) {
      if (instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN) {
        new Instructions().jump(Opcodes.GOTO, exit).replace(copy.instructions, instruction);
      }
    }
    Instructions entry =
        original.is(Opcodes.ACC_STATIC)
            ? new Instructions().constant(Type.getObjectType(original.owner().name))
            : new Instructions().loadObject(FrameClass.FIRST_INPUT);
    entry.op(Opcodes.DUP).store(RuntimeNames.OBJECT, lock).op(Opcodes.MONITORENTER).add(start);
    copy.instructions.insert(entry.list);
    Instructions exits = new Instructions();
    exits.add(exit).loadObject(lock).op(Opcodes.MONITOREXIT).leave(original.result());
    exits.add(handler).loadObject(lock).op(Opcodes.MONITOREXIT).op(Opcodes.ATHROW);
    copy.instructions.add(exits.list);
    copy.tryCatchBlocks.add(new TryCatchBlockNode(start, exit, handler, null));
  }
}
