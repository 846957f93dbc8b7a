package dev.sojourn.internal.transform;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Sends through the linker what only the user's own class, and not its neighbour, may do. */
final class LinkedAccess {
  private static final Handle MEMBER =
      RuntimeNames.bootstrap("member", int.class, Class.class, String.class, String.class);
  private static final Handle LAMBDA = RuntimeNames.bootstrap("lambda", Object[].class);

  private final String host;
  private final ClassHierarchy hierarchy;

  LinkedAccess(ClassInfo host, ClassHierarchy hierarchy) {
    this.host = host.name;
    this.hierarchy = hierarchy;
  }

  boolean isOpen(MethodInsnNode call) {
    return (call.getOpcode() != Opcodes.INVOKESPECIAL || call.name.equals("<init>"))
        && hierarchy.isOpenMethod(host, call.owner, call.name, call.desc);
  }

  /** Constructors are left to {@link Allocations}. */
  void linkAll(InsnList code) {
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof FieldInsnNode use && !hierarchy.isOpenField(host, use)) {
        code.set(use, link(use));
      } else if (instruction instanceof MethodInsnNode call
          && !call.name.equals("<init>")
          && !isOpen(call)) {
        code.set(call, link(call));
      } else if (instruction instanceof InvokeDynamicInsnNode made
          && LambdaSite.makesLambda(made)) {
        code.set(made, link(made));
      }
    }
  }

  static InvokeDynamicInsnNode link(MethodInsnNode call) {
    List<Type> operands = Instructions.operands(call);
    Type result = Type.getReturnType(call.desc);
    int kind =
        switch (call.getOpcode()) {
          case Opcodes.INVOKESTATIC -> Opcodes.H_INVOKESTATIC;
          case Opcodes.INVOKESPECIAL -> Opcodes.H_INVOKESPECIAL;
          default -> Opcodes.H_INVOKEVIRTUAL;
        };
    if (call.name.equals("<init>")) {
      kind = Opcodes.H_NEWINVOKESPECIAL;
      result = operands.remove(0);
    }
    return member(result, operands, kind, call.owner, call.name, call.desc);
  }

  private static InvokeDynamicInsnNode link(FieldInsnNode use) {
    int kind =
        switch (use.getOpcode()) {
          case Opcodes.GETFIELD -> Opcodes.H_GETFIELD;
          case Opcodes.GETSTATIC -> Opcodes.H_GETSTATIC;
          case Opcodes.PUTFIELD -> Opcodes.H_PUTFIELD;
          default -> Opcodes.H_PUTSTATIC;
        };
    List<Type> operands = new ArrayList<>();
    if (kind == Opcodes.H_GETFIELD || kind == Opcodes.H_PUTFIELD) {
      operands.add(Type.getObjectType(use.owner));
    }
    Type result = Type.getType(use.desc);
    if (kind >= Opcodes.H_PUTFIELD) {
      operands.add(result);
      result = Type.VOID_TYPE;
    }
    return member(result, operands, kind, use.owner, use.name, use.desc);
  }

  /** A lambda that a frame class makes always tells its body. */
  private static InvokeDynamicInsnNode link(InvokeDynamicInsnNode made) {
    LambdaSite.reveal(made);
    Handle body = (Handle) made.bsmArgs[1];
    Type owner = Type.getObjectType(body.getOwner());
    List<Object> parts =
        new ArrayList<>(List.of(body.getTag(), owner, body.getName(), body.getDesc()));
    for (Object argument : made.bsmArgs) {
      parts.add(argument instanceof Handle ? "" : argument);
    }
    return new InvokeDynamicInsnNode(made.name, made.desc, LAMBDA, parts.toArray());
  }

  private static InvokeDynamicInsnNode member(
      Type result, List<Type> operands, int kind, String owner, String name, String descriptor) {
    String type = Type.getMethodDescriptor(result, operands.toArray(new Type[0]));
    return new InvokeDynamicInsnNode(
        "member", type, MEMBER, kind, Type.getObjectType(owner), name, descriptor);
  }
}
