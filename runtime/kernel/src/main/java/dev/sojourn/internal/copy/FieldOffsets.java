package dev.sojourn.internal.copy;

import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Predicate;

/**
 * Copies fields by their offsets, which is several times as fast as reflection. Method handles for
 * each class would be as fast, but only after seconds of compiling.
 */
final class FieldOffsets {
  private final long[] longs;
  private final long[] ints;
  private final long[] shorts;
  private final long[] bytes;
  private final long[] shared;
  private final long[] copied;

  FieldOffsets(List<Field> fields) {
    longs = offsets(fields, type -> type == long.class || type == double.class);
    ints = offsets(fields, type -> type == int.class || type == float.class);
    shorts = offsets(fields, type -> type == short.class || type == char.class);
    bytes = offsets(fields, type -> type == byte.class || type == boolean.class);
    shared = offsets(fields, type -> !type.isPrimitive() && Copiers.isAlwaysShared(type));
    copied = offsets(fields, type -> !Copiers.isAlwaysShared(type));
  }

  private static long[] offsets(List<Field> fields, Predicate<Class<?>> wanted) {
    return fields.stream()
        .filter(field -> wanted.test(field.getType()))
        .mapToLong(RawMemory::offset)
        .toArray();
  }

  /** A primitive goes as its bits, whatever its type. */
  void fill(Object from, Object to, DeepCopy copy) {
    try {
      for (long at : longs) {
        RawMemory.PUT_LONG.invokeExact(to, at, (long) RawMemory.GET_LONG.invokeExact(from, at));
      }
      for (long at : ints) {
        RawMemory.PUT_INT.invokeExact(to, at, (int) RawMemory.GET_INT.invokeExact(from, at));
      }
      for (long at : shorts) {
        RawMemory.PUT_SHORT.invokeExact(to, at, (short) RawMemory.GET_SHORT.invokeExact(from, at));
      }
      for (long at : bytes) {
        RawMemory.PUT_BYTE.invokeExact(to, at, (byte) RawMemory.GET_BYTE.invokeExact(from, at));
      }
      for (long at : shared) {
        RawMemory.PUT.invokeExact(to, at, (Object) RawMemory.GET.invokeExact(from, at));
      }
      for (long at : copied) {
        Object value = (Object) RawMemory.GET.invokeExact(from, at);
        if (value != null) {
          RawMemory.PUT.invokeExact(to, at, copy.<Object>of(value));
        }
      }
    } catch (Throwable e) {
      throw RawMemory.unchecked(e);
    }
  }
}
