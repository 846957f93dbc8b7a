package dev.sojourn.internal.copy;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies an ordinary object field by field. */
final class FieldCopier implements Copier {
  final boolean isKernels;
  private final Class<?> type;
  private final Field[] fields;
  private final @Nullable FieldOffsets offsets;
  private final @Nullable MethodHandle clone;
  private final @Nullable Constructor<?> throwable;

  FieldCopier(Class<?> type) {
    Classes.unsupported("sun.misc.Unsafe");
    this.type = type;
    isKernels = type.getName().startsWith("dev.sojourn.internal.");
    List<Field> all = new ArrayList<>(Classes.fields(type));
    // A clone has all the fields at once, which leaves only those that lead to other twins.
    clone = Classes.plainClone(type);
    if (clone != null) {
      all.removeIf(field -> Copiers.isAlwaysShared(field.getType()));
    }
    offsets = RawMemory.IS_SILENT ? new FieldOffsets(all) : null;
    fields = all.stream().map(Classes::opened).toArray(Field[]::new);
    throwable =
        Throwable.class.isAssignableFrom(type)
            ? Classes.inheriting(type, Throwable.class, String.class, Throwable.class)
            : null;
  }

  @Override
  public Object create(Object original, DeepCopy copy) {
    if (clone != null) {
      try {
        return (Object) clone.invokeExact(original);
      } catch (Throwable e) {
        throw RawMemory.unchecked(e);
      }
    }
    if (throwable == null) {
      return RawMemory.allocate(type);
    }
    Throwable thrown = (Throwable) original;
    try {
      Throwable twin = (Throwable) throwable.newInstance(thrown.getMessage(), thrown.getCause());
      twin.setStackTrace(thrown.getStackTrace());
      return twin;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  @Override
  public boolean fills() {
    return true;
  }

  @Override
  public void fill(Object original, Object twin, DeepCopy copy) {
    if (offsets != null) {
      offsets.fill(original, twin, copy);
    } else {
      reflect(original, twin, copy);
    }
  }

  private void reflect(Object original, Object twin, DeepCopy copy) {
    try {
      for (Field field : fields) {
        Object value = field.get(original);
        field.set(twin, field.getType().isPrimitive() ? value : copy.of(value));
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError(type.getName(), e);
    }
  }
}
