package dev.sojourn.internal.transform;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** A reference in a local or on the stack. */
final class ObjectValue extends BasicValue {
  /** The {@code new} or the lambda expression that made it, if only one can have. */
  final @Nullable AbstractInsnNode origin;

  /** Whether its constructor has yet to run. */
  final boolean isBlank;

  ObjectValue(Type type, @Nullable AbstractInsnNode origin, boolean isBlank) {
    super(type);
    this.origin = origin;
    this.isBlank = isBlank;
  }

  static boolean isNull(Type type) {
    return type.equals(BasicInterpreter.NULL_TYPE);
  }

  static ObjectValue receiver(MethodInsnNode call, Frame<BasicValue> before) {
    return (ObjectValue)
        before.getStack(before.getStackSize() - Instructions.operands(call).size());
  }

  ObjectValue constructed() {
    return new ObjectValue(getType(), origin, false);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectValue value
        && getType().equals(value.getType())
        && origin == value.origin
        && isBlank == value.isBlank;
  }

  @Override
  public int hashCode() {
    return Objects.hash(getType(), origin, isBlank);
  }
}
