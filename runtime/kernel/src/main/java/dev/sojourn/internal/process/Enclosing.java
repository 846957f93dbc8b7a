package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import java.lang.reflect.Field;

/**
 * Finds the object that an instance of an inner class belongs to. Java gives no way to ask from
 * outside, and the entity of a part may have been made by any copy of that part.
 */
public final class Enclosing {
  private final Field link;

  public Enclosing(Class<?> inner) {
    link = linkOf(inner);
  }

  public Object of(Object instance) {
    try {
      return link.get(instance);
    } catch (IllegalAccessException e) {
      throw unreachable(link.getDeclaringClass());
    }
  }

  private static Field linkOf(Class<?> inner) {
    for (Field field : inner.getDeclaredFields()) {
      if (field.isSynthetic()
          && field.getType() == inner.getEnclosingClass()
          && field.trySetAccessible()) {
        return field;
      }
    }
    throw unreachable(inner);
  }

  private static ModelFault unreachable(Class<?> inner) {
    return new ModelFault(
        "the object around a "
            + inner.getSimpleName()
            + " cannot be reached; open its package in module-info.java, or run with --processes"
            + " thread");
  }
}
