package dev.sojourn.internal.copy;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies an ordinary object field by field. The steps are joined in one method handle, which the
 * JIT compiles as it would a copy constructor.
 */
final class FieldCopier implements Copier.Filling {
  private static final MethodType FILL =
      methodType(void.class, Object.class, Object.class, DeepCopy.class);

  private final MethodHandle allocate;
  private final MethodHandle fill;
  private final @Nullable Constructor<?> throwable;

  FieldCopier(Class<?> type) {
    allocate = Classes.allocator(type);
    throwable =
        Throwable.class.isAssignableFrom(type)
            ? Classes.inheriting(type, Throwable.class, String.class, Throwable.class)
            : null;
    List<MethodHandle> steps = new ArrayList<>();
    try {
      for (Field field : Classes.fields(type)) {
        steps.add(step(Classes.opened(field)));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
    fill = steps.isEmpty() ? MethodHandles.empty(FILL) : inTurn(steps);
  }

  /** {@code twin.field = copy.of(original.field)}, taking the twin, the original and the copy. */
  private static MethodHandle step(Field field) throws ReflectiveOperationException {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodHandle get = lookup.unreflectGetter(field);
    MethodHandle set = lookup.unreflectSetter(field);
    if (Copiers.isAlwaysShared(field.getType())) {
      return MethodHandles.dropArguments(
              MethodHandles.filterArguments(set, 1, get), 2, DeepCopy.class)
          .asType(FILL);
    }
    MethodHandle twinOf =
        lookup
            .findStatic(
                FieldCopier.class, "twinOf", methodType(Object.class, Object.class, DeepCopy.class))
            .asType(methodType(field.getType(), field.getType(), DeepCopy.class));
    return MethodHandles.collectArguments(set, 1, MethodHandles.filterArguments(twinOf, 0, get))
        .asType(FILL);
  }

  @SuppressWarnings("UnusedMethod") // Called through a handle.
  private static @Nullable Object twinOf(@Nullable Object value, DeepCopy copy) {
    return value == null ? null : copy.of(value);
  }

  /** Joined as a balanced tree, since the JIT inlines only so deep. */
  private static MethodHandle inTurn(List<MethodHandle> steps) {
    int half = steps.size() / 2;
    return half == 0
        ? steps.get(0)
        : MethodHandles.foldArguments(
            inTurn(steps.subList(half, steps.size())), inTurn(steps.subList(0, half)));
  }

  @Override
  public Object create(Object original, DeepCopy copy) {
    try {
      if (throwable == null) {
        return (Object) allocate.invokeExact();
      }
      Throwable thrown = (Throwable) original;
      Throwable twin = (Throwable) throwable.newInstance(thrown.getMessage(), thrown.getCause());
      twin.setStackTrace(thrown.getStackTrace());
      return twin;
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void fill(Object original, Object twin, DeepCopy copy) {
    try {
      fill.invokeExact(twin, original, copy);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException exception
        ? exception
        : new IllegalStateException(thrown);
  }
}
