package dev.sojourn.internal.copy;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;

/** The JDK's {@code Unsafe}, through handles, since javac warns of its very name. */
final class RawMemory {
  /**
   * From Java 24 on, reaching a field by its offset prints a warning, and is left to reflection.
   */
  static final boolean IS_SILENT = Runtime.version().feature() < 24;

  /** Written routines call it directly. */
  static final Object UNSAFE = instance();

  /** A later JDK may not have the method at all. */
  private static final MethodHandle OFFSET =
      IS_SILENT
          ? find("objectFieldOffset", methodType(long.class, Field.class))
          : MethodHandles.empty(methodType(long.class, Field.class));

  private static final MethodHandle ALLOCATE =
      find("allocateInstance", methodType(Object.class, Class.class));

  private RawMemory() {}

  /** An instance on which no constructor has run. */
  static Object allocate(Class<?> type) {
    try {
      return (Object) ALLOCATE.invokeExact(type);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  static int offset(Field field) {
    try {
      return (int) (long) OFFSET.invokeExact(field);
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

  private static Object instance() {
    try {
      Class<?> unsafe = Classes.unsupported("sun.misc.Unsafe");
      return Classes.opened(unsafe.getDeclaredField("theUnsafe")).get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("theUnsafe", e);
    }
  }

  private static MethodHandle find(String name, MethodType type) {
    try {
      return MethodHandles.lookup().findVirtual(UNSAFE.getClass(), name, type).bindTo(UNSAFE);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
