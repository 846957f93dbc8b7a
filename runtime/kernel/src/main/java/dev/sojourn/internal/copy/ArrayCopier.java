package dev.sojourn.internal.copy;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Copies an array. */
final class ArrayCopier extends CopyRoutine implements Copier {
  private final boolean isShallow;

  ArrayCopier(Class<?> type) {
    isShallow = Copiers.isAlwaysShared(type.getComponentType());
  }

  @Override
  public Object create(Object original, DeepCopy copy) {
    return cloned(original);
  }

  @Override
  public int references(Object original) {
    return isShallow ? 0 : ((Object[]) original).length;
  }

  @Override
  public CopyRoutine routine() {
    return this;
  }

  @Override
  Object copy(Object from, @Nullable Object to, Twins twins, int holder, int link, int depth) {
    Object twin = to == null ? cloned(from) : to;
    int number = twins.enter(twin, holder, link);
    if (!isShallow) {
      @Nullable Object[] elements = (Object[]) from;
      @Nullable Object[] copied = (Object[]) twin;
      int first = twins.firstLink(number);
      for (int i = 0; i < elements.length; i++) {
        Object element = elements[i];
        if (element != null) {
          copied[i] = twins.of(element, number, first + i, depth);
        }
      }
    }
    return twin;
  }

  private static Object cloned(Object array) {
    if (array instanceof Object[] objects) {
      return objects.clone();
    } else if (array instanceof long[] longs) {
      return longs.clone();
    } else if (array instanceof int[] ints) {
      return ints.clone();
    } else if (array instanceof double[] doubles) {
      return doubles.clone();
    }
    int length = Array.getLength(array);
    Object twin = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, twin, 0, length);
    return twin;
  }
}
