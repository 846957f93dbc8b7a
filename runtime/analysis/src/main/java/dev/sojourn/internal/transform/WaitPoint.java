package dev.sojourn.internal.transform;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** A call after which the process may be waiting. */
final class WaitPoint extends MethodInsnNode {
  /** Null for an operation of Sojourn's own, and for a late call. */
  final @Nullable JavaMethod callee;

  WaitPoint(MethodInsnNode call, JavaMethod method) {
    super(call.getOpcode(), call.owner, call.name, call.desc, call.itf);
    callee = method.isWait() ? null : method;
  }

  private WaitPoint() {
    super(
        Opcodes.INVOKEVIRTUAL,
        RuntimeNames.LATE_CALL.getInternalName(),
        "run",
        "()" + RuntimeNames.OBJECT,
        false);
    callee = null;
  }

  /** Takes a {@code LateCall} from the stack, and leaves its result. */
  static WaitPoint late() {
    return new WaitPoint();
  }

  boolean isLate() {
    return owner.equals(RuntimeNames.LATE_CALL.getInternalName());
  }

  /** The call as the user wrote it. */
  MethodInsnNode plain() {
    return plain(this);
  }

  static MethodInsnNode plain(MethodInsnNode call) {
    return new MethodInsnNode(call.getOpcode(), call.owner, call.name, call.desc, call.itf);
  }
}
