package dev.sojourn.internal.copy;

import dev.sojourn.internal.fault.BadInput;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reflection that copying needs. The JDK's own fields are closed to it, and are never read. */
final class Classes {
  private Classes() {}

  static boolean isJdks(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  static boolean isUsers(Class<?> type) {
    String name = type.getName();
    return !isJdks(type)
        && !type.isArray()
        && !type.getPackageName().equals("dev.sojourn")
        && !name.startsWith("dev.sojourn.internal.")
        && !name.startsWith("org.apache.commons.rng.");
  }

  /** The nearest class of the JDK among this one and those above it. */
  static Class<?> jdkBase(Class<?> type) {
    Class<?> base = type;
    while (!isJdks(base)) {
      base = base.getSuperclass();
    }
    return base;
  }

  /** The instance fields, inherited ones too, that were not declared in the JDK. */
  static List<Field> fields(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> level = type; !isJdks(level); level = level.getSuperclass()) {
      fields.addAll(declared(level));
    }
    return fields;
  }

  static List<Field> declared(Class<?> type) {
    List<Field> fields = new ArrayList<>(List.of(type.getDeclaredFields()));
    fields.removeIf(field -> Modifier.isStatic(field.getModifiers()));
    return fields;
  }

  static <M extends AccessibleObject & Member> M opened(M member) {
    if (!member.trySetAccessible()) {
      Class<?> type = member.getDeclaringClass();
      throw new BadInput(
          "the run cannot be copied, since "
              + name(type)
              + " is closed to Sojourn; add \"opens "
              + type.getPackageName()
              + ";\" to the module-info.java of "
              + type.getModule().getName());
    }
    return member;
  }

  static @Nullable Object read(Field field, @Nullable Object holder) {
    try {
      return field.get(holder);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }

  /** Makes an instance on which only the given constructor of a superclass runs. */
  static Constructor<?> inheriting(Class<?> type, Class<?> base, Class<?>... parameters) {
    try {
      Class<?> factory = unsupported("sun.reflect.ReflectionFactory");
      return (Constructor<?>)
          factory
              .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
              .invoke(
                  factory.getMethod("getReflectionFactory").invoke(null),
                  type,
                  base.getConstructor(parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  static Class<?> unsupported(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new BadInput(
          "copying a run needs the JDK's module jdk.unsupported; add \"requires jdk.unsupported;\" to module-info.java");
    }
  }

  /** The name as it is written in source, or as near as there is one. */
  static String name(Class<?> type) {
    if (type.isHidden()) {
      return "lambda of " + name(type.getNestHost());
    }
    String name = type.getTypeName();
    return (isJdks(type) ? name : name.substring(name.lastIndexOf('.') + 1)).replace('$', '.');
  }
}
