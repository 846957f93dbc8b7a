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

  static final MethodHandle GET = getter("Object", Object.class);
  static final MethodHandle PUT = setter("Object", Object.class);
  static final MethodHandle GET_LONG = getter("Long", long.class);
  static final MethodHandle PUT_LONG = setter("Long", long.class);
  static final MethodHandle GET_INT = getter("Int", int.class);
  static final MethodHandle PUT_INT = setter("Int", int.class);
  static final MethodHandle GET_SHORT = getter("Short", short.class);
  static final MethodHandle PUT_SHORT = setter("Short", short.class);
  static final MethodHandle GET_BYTE = getter("Byte", byte.class);
  static final MethodHandle PUT_BYTE = setter("Byte", byte.class);

  private static final MethodHandle OFFSET =
      access("objectFieldOffset", methodType(long.class, Field.class));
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

  static long offset(Field field) {
    try {
      return (long) OFFSET.invokeExact(field);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException exception
        ? exception
        : new IllegalStateException(thrown);
  }

  private static MethodHandle getter(String name, Class<?> type) {
    return access("get" + name, methodType(type, Object.class, long.class));
  }

  private static MethodHandle setter(String name, Class<?> type) {
    return access("put" + name, methodType(void.class, Object.class, long.class, type));
  }

  /** A later JDK may not have the method at all. */
  private static MethodHandle access(String name, MethodType type) {
    return IS_SILENT ? find(name, type) : MethodHandles.empty(type);
  }

  private static MethodHandle find(String name, MethodType type) {
    Class<?> unsafe = Classes.unsupported("sun.misc.Unsafe");
    try {
      Object instance = Classes.opened(unsafe.getDeclaredField("theUnsafe")).get(null);
      return MethodHandles.lookup().findVirtual(unsafe, name, type).bindTo(instance);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
