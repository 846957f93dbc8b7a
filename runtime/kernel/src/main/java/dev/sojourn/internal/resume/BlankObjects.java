package dev.sojourn.internal.resume;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Makes objects without the constructors of the user's classes, as deserializing does it. */
public final class BlankObjects {
  private record Recipe(Constructor<?> constructor, List<Field> fields) {}

  private final FrameSpace space;
  private final Constructor<?> base;
  private final Map<Class<?>, Recipe> recipes = new ConcurrentHashMap<>();

  private BlankObjects(FrameSpace space, Constructor<?> base) {
    this.space = space;
    this.base = base;
  }

  /** Refuses a frame class that links to this one, in a JVM that lacks the means for it. */
  static void requireMeansFor(byte[] frameClass) {
    if (ModuleLayer.boot().findModule("jdk.unsupported").isEmpty()
        && new String(frameClass, StandardCharsets.ISO_8859_1)
            .contains(FrameSpace.internalName(BlankObjects.class))) {
      throw new FrameSpace.Unavailable(
          "a constructor waits, which needs a module that this JVM has not loaded; add \"requires"
              + " jdk.unsupported;\" to the model's module");
    }
  }

  /** Links the making of an object on which no constructor has run. */
  public static CallSite blank(Lookup frame, String unused, MethodType type)
      throws ReflectiveOperationException {
    Constructor<?> constructor = skipping(type.returnType(), Object.class.getConstructor());
    MethodHandle make =
        frame.findVirtual(
            Constructor.class, "newInstance", MethodType.methodType(Object.class, Object[].class));
    return new ConstantCallSite(
        MethodHandles.insertArguments(make.asFixedArity(), 0, constructor, new Object[0])
            .asType(type));
  }

  /**
   * Links the call of a constructor of the JDK or of Sojourn on a blank object. That can run only
   * on a new one, which takes the other's place.
   */
  public static CallSite base(Lookup frame, String unused, MethodType type, Class<?> owner)
      throws ReflectiveOperationException {
    Class<?>[] parameters = type.dropParameterTypes(0, 1).parameterArray();
    BlankObjects maker =
        new BlankObjects(FrameSpace.of(frame), owner.getDeclaredConstructor(parameters));
    MethodType replaces = MethodType.methodType(Object.class, Object.class, Object[].class);
    return new ConstantCallSite(
        MethodHandles.lookup()
            .bind(maker, "replace", replaces)
            .asCollector(Object[].class, parameters.length)
            .asType(type));
  }

  /** Carries over what was set before the call of {@code super}, such as the outer object. */
  Object replace(Object blank, Object[] arguments) throws Throwable {
    Recipe recipe = recipes.get(blank.getClass());
    if (recipe == null) {
      recipe = new Recipe(skipping(blank.getClass(), base), ownFields(blank.getClass()));
      recipes.put(blank.getClass(), recipe);
    }
    Object made;
    try {
      made = recipe.constructor.newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    for (Field field : recipe.fields) {
      Object value = field.get(blank);
      if (value != null && !isZero(value, field.getType())) {
        field.set(made, value);
      }
    }
    return made;
  }

  private List<Field> ownFields(Class<?> type) throws ReflectiveOperationException {
    List<Field> fields = new ArrayList<>();
    for (Class<?> at = type; at != base.getDeclaringClass(); at = at.getSuperclass()) {
      for (Field field : at.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(space.opened(field));
        }
      }
    }
    return fields;
  }

  private static boolean isZero(Object value, Class<?> type) {
    return type.isPrimitive() && value.equals(Array.get(Array.newInstance(type, 1), 0));
  }

  /** A constructor that makes an object of the type, and runs only that of a class above. */
  private static Constructor<?> skipping(Class<?> type, Constructor<?> above)
      throws ReflectiveOperationException {
    Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
    return (Constructor<?>)
        factory
            .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
            .invoke(factory.getMethod("getReflectionFactory").invoke(null), type, above);
  }
}
