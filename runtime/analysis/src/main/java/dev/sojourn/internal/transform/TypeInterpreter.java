package dev.sojourn.internal.transform;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/** Infers the classes of references, as ASM's own verifier would if it could load them. */
final class TypeInterpreter extends BasicInterpreter {
  private final ClassHierarchy hierarchy;

  TypeInterpreter(ClassHierarchy hierarchy) {
    super(Opcodes.ASM9);
    this.hierarchy = hierarchy;
  }

  @Override
  public BasicValue newValue(@Nullable Type type) {
    return type != null && Instructions.isReference(type)
        ? new ObjectValue(type, null, false)
        : super.newValue(type);
  }

  @Override
  public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
    BasicValue value = super.newOperation(instruction);
    return instruction.getOpcode() == Opcodes.NEW
        ? new ObjectValue(value.getType(), instruction, true)
        : value;
  }

  @Override
  public BasicValue binaryOperation(AbstractInsnNode instruction, BasicValue one, BasicValue other)
      throws AnalyzerException {
    if (instruction.getOpcode() != Opcodes.AALOAD) {
      return super.binaryOperation(instruction, one, other);
    }
    return newValue(one.getType().getSort() == Type.ARRAY ? component(one.getType()) : NULL_TYPE);
  }

  @Override
  public BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
      throws AnalyzerException {
    BasicValue value = super.naryOperation(instruction, values);
    return instruction instanceof InvokeDynamicInsnNode made && LambdaSite.makesLambda(made)
        ? new ObjectValue(value.getType(), made, false)
        : value;
  }

  @Override
  public BasicValue merge(BasicValue one, BasicValue other) {
    if (one instanceof ObjectValue a && other instanceof ObjectValue b) {
      if (a.equals(b)) {
        return a;
      }
      return a.isBlank || b.isBlank
          ? BasicValue.UNINITIALIZED_VALUE
          : newValue(common(a.getType(), b.getType()));
    }
    return super.merge(one, other);
  }

  private Type common(Type a, Type b) {
    if (a.equals(b) || ObjectValue.isNull(b)) {
      return a;
    }
    if (ObjectValue.isNull(a)) {
      return b;
    }
    if (a.getSort() == Type.OBJECT && b.getSort() == Type.OBJECT) {
      return Type.getObjectType(
          hierarchy.commonSupertype(a.getInternalName(), b.getInternalName()));
    }
    return holdsReferences(a) && holdsReferences(b)
        ? Type.getType("[" + common(component(a), component(b)))
        : RuntimeNames.OBJECT;
  }

  private static boolean holdsReferences(Type type) {
    return type.getSort() == Type.ARRAY && Instructions.isReference(component(type));
  }

  private static Type component(Type array) {
    return Type.getType(array.getDescriptor().substring(1));
  }
}
