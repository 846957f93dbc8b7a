package dev.sojourn.internal.resume;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes the objects of one lambda expression, and reads what they captured. A serializable
 * lambda tells its body. Any other is known by its shape: the class that made it, its interface and
 * the types that it captures.
 */
public final class LambdaBody {
  private static final MethodType GETTER = MethodType.methodType(Object.class, Object.class);

  /** The getters of what one class of lambdas captures; null if it has another body. */
  private static final class Captures {
    final Class<?> type;
    final MethodHandle @Nullable [] getters;

    Captures(Class<?> type, MethodHandle @Nullable [] getters) {
      this.type = type;
      this.getters = getters;
    }
  }

  private final Map<Class<?>, Captures> byClass = new ConcurrentHashMap<>();
  private final Lookup frame;
  private final String host;
  private final String shape;
  private final String body;
  private final boolean hasShapeAlone;
  private Captures latest = new Captures(void.class, null);

  /**
   * Describes the expression.
   *
   * @param shape the descriptor of a method from what it captures to its interface
   * @param body what {@link #key} gives for it
   * @param hasShapeAlone whether no other lambda of the host that hides its body has that shape
   */
  public LambdaBody(Lookup frame, String host, String shape, String body, boolean hasShapeAlone) {
    this.frame = frame;
    this.host = host.replace('/', '.').concat("$$Lambda");
    this.shape = shape;
    this.body = body;
    this.hasShapeAlone = hasShapeAlone;
  }

  /** Equal for lambdas of one shape that do the same. An instance's own class picks its method. */
  public static String key(int kind, String owner, String name, String descriptor, String used) {
    boolean hasReceiver =
        kind != MethodHandleInfo.REF_invokeStatic && kind != MethodHandleInfo.REF_newInvokeSpecial;
    return String.join(" ", hasReceiver ? "" : owner, name, descriptor, used);
  }

  static boolean isLambda(Class<?> type) {
    return type.isHidden() && type.getName().contains("$$Lambda");
  }

  /** The internal name of a class or, for that of a lambda, of the class that has its code. */
  static String sourceOf(Class<?> type) {
    String name = FrameSpace.internalName(type);
    return isLambda(type) ? name.substring(0, name.lastIndexOf("$$Lambda")) : name;
  }

  public boolean matches(@Nullable Object lambda) {
    return lambda != null && captures(lambda).getters != null;
  }

  /** One of the values that a matching lambda holds, boxed if it is primitive. */
  @SuppressWarnings("NullAway") // A match has getters.
  public @Nullable Object captured(Object lambda, int index) throws Throwable {
    return (Object) captures(lambda).getters[index].invokeExact(lambda);
  }

  private Captures captures(Object lambda) {
    Captures known = latest;
    if (known.type == lambda.getClass()) {
      return known;
    }
    known = byClass.get(lambda.getClass());
    if (known == null) {
      try {
        known = new Captures(lambda.getClass(), getters(lambda));
      } catch (Throwable e) {
        throw new IllegalStateException("cannot look into " + lambda.getClass(), e);
      }
      byClass.put(known.type, known);
      // Threads share this object, so it is written only when a class is first met.
      latest = known.getters == null ? latest : known;
    }
    return known;
  }

  private MethodHandle @Nullable [] getters(Object lambda) throws Throwable {
    Class<?> type = lambda.getClass();
    if (!isLambda(type) || !type.getName().startsWith(host)) {
      return null;
    }
    // The fields are numbered, and reflection promises no order.
    Field[] fields =
        Arrays.stream(type.getDeclaredFields())
            .filter(field -> field.getName().startsWith("arg$"))
            .sorted(Comparator.comparingInt(f -> Integer.parseInt(f.getName().substring(4))))
            .toArray(Field[]::new);
    Class<?>[] captured = Arrays.stream(fields).map(Field::getType).toArray(Class<?>[]::new);
    Lookup inside = FrameSpace.of(frame).rightsIn(type);
    if (!MethodType.methodType(type.getInterfaces()[0], captured).descriptorString().equals(shape)
        || !hasBody(inside, lambda)) {
      return null;
    }
    MethodHandle[] getters = new MethodHandle[fields.length];
    for (int i = 0; i < fields.length; i++) {
      getters[i] = inside.unreflectGetter(fields[i]).asType(GETTER);
    }
    return getters;
  }

  private boolean hasBody(Lookup inside, Object lambda) throws Throwable {
    MethodHandle writeReplace;
    try {
      writeReplace = inside.unreflect(lambda.getClass().getDeclaredMethod("writeReplace"));
    } catch (NoSuchMethodException notSerializable) {
      return hasShapeAlone;
    }
    SerializedLambda told = (SerializedLambda) writeReplace.invoke(lambda);
    return body.equals(
        key(
            told.getImplMethodKind(),
            told.getImplClass(),
            told.getImplMethodName(),
            told.getImplMethodSignature(),
            told.getInstantiatedMethodType()));
  }
}
