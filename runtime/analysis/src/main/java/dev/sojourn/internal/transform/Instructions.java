package dev.sojourn.internal.transform;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Writes a run of instructions. */
final class Instructions {
  final InsnList list = new InsnList();

  Instructions add(AbstractInsnNode instruction) {
    list.add(instruction);
    return this;
  }

  Instructions add(Instructions more) {
    list.add(more.list);
    return this;
  }

  Instructions op(int opcode) {
    return add(new InsnNode(opcode));
  }

  Instructions constant(Object value) {
    return add(new LdcInsnNode(value));
  }

  Instructions jump(int opcode, LabelNode target) {
    return add(new JumpInsnNode(opcode, target));
  }

  Instructions load(Type type, int local) {
    return add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), local));
  }

  Instructions loadObject(int local) {
    return load(RuntimeNames.OBJECT, local);
  }

  Instructions store(Type type, int local) {
    return add(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), local));
  }

  /** Moves the top of the stack, whose types are given from the bottom, to a run of locals. */
  Instructions storeAll(List<Type> types, int first) {
    int local = first + size(types);
    for (int i = types.size() - 1; i >= 0; i--) {
      local -= types.get(i).getSize();
      store(types.get(i), local);
    }
    return this;
  }

  Instructions loadAll(List<Type> types, int first) {
    int local = first;
    for (Type type : types) {
      load(type, local);
      local += type.getSize();
    }
    return this;
  }

  Instructions cast(Type type) {
    return type.equals(RuntimeNames.OBJECT)
        ? this
        : add(new TypeInsnNode(Opcodes.CHECKCAST, type.getInternalName()));
  }

  /** Casts, boxes, unboxes, widens or drops the value on the stack. */
  Instructions convert(Type from, Type to) {
    if (to.getSort() == Type.VOID) {
      return pop(from);
    } else if (from.equals(to)) {
      return this;
    } else if (isReference(from) && isReference(to)) {
      return cast(to);
    }
    String descriptor = Type.getMethodDescriptor(to, from);
    return add(
        new InvokeDynamicInsnNode("convert", descriptor, RuntimeNames.bootstrap("conversion")));
  }

  /** The start of a {@code new}, up to its arguments. */
  Instructions allocate(Type type) {
    return add(new TypeInsnNode(Opcodes.NEW, type.getInternalName())).op(Opcodes.DUP);
  }

  Instructions construct(Type type, Type... parameters) {
    return call(Opcodes.INVOKESPECIAL, type, "<init>", Type.VOID_TYPE, parameters);
  }

  Instructions call(int opcode, Type owner, String name, Type result, Type... parameters) {
    String descriptor = Type.getMethodDescriptor(result, parameters);
    return add(new MethodInsnNode(opcode, owner.getInternalName(), name, descriptor, false));
  }

  Instructions lookup() {
    Type owner = Type.getObjectType("java/lang/invoke/MethodHandles");
    return call(Opcodes.INVOKESTATIC, owner, "lookup", RuntimeNames.LOOKUP);
  }

  Instructions pop(Type type) {
    return type.getSize() == 0 ? this : op(type.getSize() == 1 ? Opcodes.POP : Opcodes.POP2);
  }

  /** Null, 0 or nothing. */
  Instructions zero(Type type) {
    return switch (type.getSort()) {
      case Type.VOID -> this;
      case Type.LONG -> op(Opcodes.LCONST_0);
      case Type.FLOAT -> op(Opcodes.FCONST_0);
      case Type.DOUBLE -> op(Opcodes.DCONST_0);
      case Type.ARRAY, Type.OBJECT -> op(Opcodes.ACONST_NULL);
      default -> op(Opcodes.ICONST_0);
    };
  }

  Instructions leave(Type result) {
    return op(result.getOpcode(Opcodes.IRETURN));
  }

  /** Takes the place of an instruction. */
  void replace(InsnList code, AbstractInsnNode old) {
    code.insert(old, list);
    code.remove(old);
  }

  static boolean isReference(Type type) {
    return type.getSort() >= Type.ARRAY;
  }

  /** The descriptor of a method that takes Objects for references, which any class may name. */
  static String erased(Type result, List<Type> parameters) {
    return Type.getMethodDescriptor(
        result,
        parameters.stream()
            .map(type -> isReference(type) ? RuntimeNames.OBJECT : type)
            .toArray(Type[]::new));
  }

  static int size(List<Type> types) {
    int size = 0;
    for (Type type : types) {
      size += type.getSize();
    }
    return size;
  }

  /** What a call takes from the stack: its receiver, if it has one, and its arguments. */
  static List<Type> operands(MethodInsnNode call) {
    List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(call.desc)));
    if (call.getOpcode() != Opcodes.INVOKESTATIC) {
      types.add(0, Type.getObjectType(call.owner));
    }
    return types;
  }
}
