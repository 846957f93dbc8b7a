package dev.sojourn.internal.bind;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.ComponentPath;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fills and checks the fields whose contents the processor cannot see. */
public final class Fields {
  private Fields() {}

  /** Fills the empty elements of an array, if the model has made it yet. */
  static <T> void fill(
      ComponentPath path, @Nullable T @Nullable [] array, Function<ComponentPath, T> make) {
    for (int i = 0; array != null && i < array.length; i++) {
      if (array[i] == null) {
        array[i] = make.apply(path.at(i));
      }
    }
  }

  /** Refuses a null field that generated code has no way to fill in. */
  public static void requireSet(@Nullable Object value, ComponentPath path) {
    if (value == null) {
      throw new ModelFault(
          path.name()
              + " is null and cannot be filled in, since the field is final or its class"
              + " has no constructor without parameters; give the field an initial value");
    }
  }

  /** Refuses a field that start handlers gave another object, which would never run. */
  public static void requireKept(@Nullable Object value, Object built, ComponentPath path) {
    if (value != built) {
      throw new ModelFault(
          path.name()
              + " was replaced in @OnStart, after it had been wired in; set it in its"
              + " initializer, and size an array of stations or parts with copies");
    }
  }

  /** One of the model's classes, by its binary name. */
  static Class<?> load(ComponentPath path, String name) {
    try {
      return Class.forName(name, false, path.kernel().getClass().getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new ModelFault(
          path.name() + " needs the class " + name + ", which is missing; compile the model again");
    }
  }
}
