package dev.sojourn.internal.transform;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;

/** A call after which the process may be waiting, and whose method is known. */
final class WaitPoint extends MethodInsnNode {
  /** Null for an operation of Sojourn's own. */
  final @Nullable JavaMethod callee;

  WaitPoint(MethodInsnNode call, JavaMethod method) {
    super(call.getOpcode(), call.owner, call.name, call.desc, call.itf);
    callee = method.isWait() ? null : method;
  }

  /** The call as the user wrote it. */
  MethodInsnNode plain() {
    return plain(this);
  }

  static MethodInsnNode plain(MethodInsnNode call) {
    return new MethodInsnNode(call.getOpcode(), call.owner, call.name, call.desc, call.itf);
  }
}
