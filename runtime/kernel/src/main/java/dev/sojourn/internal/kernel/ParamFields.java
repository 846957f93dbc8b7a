package dev.sojourn.internal.kernel;

import dev.sojourn.internal.copy.Constants;
import dev.sojourn.internal.copy.DeepCopy;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the model's own parameters by their full names, to change them in mid-run. */
final class ParamFields {
  private ParamFields() {}

  /** An object with parameters: the model, a part or a station. */
  record Owner(String path, Object object, List<String> fields) {}

  static boolean has(Kernel kernel, String name) {
    return owner(kernel, name) != null;
  }

  /** Gives a parameter of one run the value that it has in another. */
  static void transfer(Kernel from, Kernel to, String name) {
    Object source = Objects.requireNonNull(owner(from, name)).object;
    Object target = Objects.requireNonNull(owner(to, name)).object;
    try {
      Field field = field(source.getClass(), fieldName(name));
      field.setAccessible(true);
      Object value = field.get(source);
      field.set(target, value == null ? null : new DeepCopy(new Constants()).whole(value));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  private static @Nullable Owner owner(Kernel kernel, String name) {
    String path = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    for (Owner owner : kernel.paramOwners) {
      if (owner.path.equals(path) && owner.fields.contains(fieldName(name))) {
        return owner;
      }
    }
    return null;
  }

  /** An element of an array stands for the whole of it. */
  private static String fieldName(String name) {
    return name.substring(name.lastIndexOf('.') + 1).replaceFirst("\\[.*", "");
  }

  private static Field field(Class<?> type, String name) throws NoSuchFieldException {
    try {
      return type.getDeclaredField(name);
    } catch (NoSuchFieldException absent) {
      if (type.getSuperclass() == null) {
        throw absent;
      }
      return field(type.getSuperclass(), name);
    }
  }
}
