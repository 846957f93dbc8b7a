package dev.sojourn.internal.bind;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.UndeclaredThrowableException;

/**
 * Makes the handles through which a simulator reaches what Java's rules of access hide from it. The
 * simulator keeps them in constants, so the JIT compiles each use to the plain access.
 */
public final class PrivateMembers {
  private final MethodHandles.Lookup simulator;

  public PrivateMembers(MethodHandles.Lookup simulator) {
    this.simulator = simulator;
  }

  public Class<?> type(String binaryName) {
    try {
      return Class.forName(binaryName, false, simulator.lookupClass().getClassLoader());
    } catch (ClassNotFoundException e) {
      throw stale(binaryName, e);
    }
  }

  public VarHandle field(String className, String name) {
    Class<?> type = type(className);
    try {
      return inside(type).unreflectVarHandle(type.getDeclaredField(name));
    } catch (ReflectiveOperationException e) {
      throw stale(className + "." + name, e);
    }
  }

  /**
   * A method, or under the name "new" a constructor, with Object for every reference type.
   *
   * @param parameters the names of their types, as {@link Class#getTypeName} gives them
   */
  public MethodHandle method(String className, String name, String... parameters) {
    Class<?> type = type(className);
    try {
      for (Executable one :
          name.equals("new") ? type.getDeclaredConstructors() : type.getDeclaredMethods()) {
        if (isCalled(one, name, parameters)) {
          MethodHandle handle =
              one instanceof Method method
                  ? (Modifier.isPublic(type.getModifiers() & one.getModifiers())
                          ? simulator
                          : inside(type))
                      .unreflect(method)
                  : inside(type).unreflectConstructor((Constructor<?>) one);
          return handle.asType(handle.type().erase());
        }
      }
      throw new NoSuchMethodException(name);
    } catch (ReflectiveOperationException e) {
      throw stale(className + "." + name, e);
    }
  }

  /** What the user's method threw, wrapped if it is a checked exception. */
  public static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException own ? own : new UndeclaredThrowableException(thrown);
  }

  private static boolean isCalled(Executable one, String name, String[] parameters) {
    Class<?>[] types = one.getParameterTypes();
    boolean isSame =
        !one.isSynthetic()
            && types.length == parameters.length
            && (one instanceof Constructor<?> || one.getName().equals(name));
    for (int i = 0; isSame && i < types.length; i++) {
      isSame = types[i].getTypeName().equals(parameters[i]);
    }
    return isSame;
  }

  private MethodHandles.Lookup inside(Class<?> type) throws IllegalAccessException {
    return MethodHandles.privateLookupIn(type, simulator);
  }

  private static LinkageError stale(String what, Exception cause) {
    return new LinkageError(
        what + " is not as it was when the simulator was generated; compile the model again",
        cause);
  }
}
