package dev.sojourn.internal.copy;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies an ordinary object field by field. */
final class FieldCopier implements Copier {
  final boolean isKernels;
  private final Class<?> type;
  private final Field[] fields;
  private final int references;
  private final @Nullable CopyRoutine routine;
  private final @Nullable Constructor<?> throwable;

  FieldCopier(Class<?> type) {
    Classes.unsupported("sun.misc.Unsafe");
    this.type = type;
    isKernels = type.getName().startsWith("dev.sojourn.internal.");
    List<Field> all = Classes.fields(type);
    fields = all.stream().map(Classes::opened).toArray(Field[]::new);
    references =
        (int) all.stream().filter(field -> !Copiers.isAlwaysShared(field.getType())).count();
    throwable =
        Throwable.class.isAssignableFrom(type)
            ? Classes.inheriting(type, Throwable.class, String.class, Throwable.class)
            : null;
    boolean isPlain = throwable == null && all.size() <= RoutineWriter.MOST_FIELDS;
    routine = RawMemory.IS_SILENT && isPlain ? RoutineWriter.routine(type, all) : null;
  }

  @Override
  public @Nullable CopyRoutine routine() {
    return routine;
  }

  @Override
  public int references(Object original) {
    return references;
  }

  @Override
  public Object create(Object original, DeepCopy copy) {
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
