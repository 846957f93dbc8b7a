package dev.sojourn.internal.copy;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Copies an array whose elements may need copying. */
final class ArrayCopier implements Copier {
  private ArrayCopier() {}

  static Copier of(Class<?> type) {
    if (type == long[].class) {
      return (original, copy) -> ((long[]) original).clone();
    }
    if (type == int[].class) {
      return (original, copy) -> ((int[]) original).clone();
    }
    if (type == double[].class) {
      return (original, copy) -> ((double[]) original).clone();
    }
    return Copiers.isAlwaysShared(type.getComponentType())
        ? (original, copy) -> shallow(original)
        : new ArrayCopier();
  }

  private static Object shallow(Object original) {
    int length = Array.getLength(original);
    Object twin = Array.newInstance(original.getClass().getComponentType(), length);
    System.arraycopy(original, 0, twin, 0, length);
    return twin;
  }

  @Override
  public Object create(Object original, DeepCopy copy) {
    return ((Object[]) original).clone();
  }

  @Override
  public boolean fills() {
    return true;
  }

  @Override
  public void fill(Object original, Object twin, DeepCopy copy) {
    Object[] from = (Object[]) original;
    @Nullable Object[] to = (Object[]) twin;
    for (int i = 0; i < from.length; i++) {
      if (from[i] != null) {
        to[i] = copy.of(from[i]);
      }
    }
  }
}
