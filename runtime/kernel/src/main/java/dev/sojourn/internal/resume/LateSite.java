package dev.sojourn.internal.resume;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A place in a frame class that may begin a {@link LateCall}. It is given the operands of the
 * user's call, and answers null if that call is to be made as it stands.
 */
public final class LateSite {
  /** What one method comes to on one class. */
  private record Target(LateCall.@Nullable Relay relay, @Nullable MethodHandle direct) {}

  private static final Target AS_IT_STANDS = new Target(null, null);

  private final Lookup frame;
  private final Map<Object, Target> targets = new ConcurrentHashMap<>();

  private LateSite(Lookup frame) {
    this.frame = frame;
  }

  /** Links {@code Method.invoke} or {@code Constructor.newInstance}. */
  public static CallSite reflective(Lookup frame, String unused, MethodType type)
      throws ReflectiveOperationException {
    MethodHandle begin = handle(frame, "reflect", Executable.class, Object.class, Object[].class);
    boolean hasReceiver = type.parameterCount() == begin.type().parameterCount();
    return new ConstantCallSite(
        (hasReceiver ? begin : MethodHandles.insertArguments(begin, 1, (Object) null))
            .asType(type));
  }

  /**
   * Links a virtual call.
   *
   * @param known the classes whose objects and lambdas the caller has allowed for, between spaces
   */
  public static CallSite virtual(
      Lookup frame, String name, MethodType type, String owner, String descriptor, String known)
      throws ReflectiveOperationException {
    Class<?> declaring = FrameSpace.of(frame).type(owner);
    Class<?>[] parameters =
        MethodType.fromMethodDescriptorString(descriptor, declaring.getClassLoader())
            .parameterArray();
    MethodHandle begin = handle(frame, "dispatch", Method.class, String.class, Object[].class);
    return new ConstantCallSite(
        MethodHandles.insertArguments(begin, 0, resolve(declaring, name, parameters), known)
            .asCollector(Object[].class, type.parameterCount())
            .asType(type));
  }

  @Nullable LateCall dispatch(Method method, String known, @Nullable Object[] operands)
      throws Throwable {
    if (operands[0] == null) {
      return null;
    }
    Class<?> receiver = Objects.requireNonNull(operands[0]).getClass();
    Target target = targets.get(receiver);
    if (target == null) {
      target =
          known.contains(" " + LambdaBody.sourceOf(receiver) + " ")
              ? AS_IT_STANDS
              : new Target(LateCall.Relay.of(FrameSpace.of(frame), method, receiver), null);
      targets.put(receiver, target);
    }
    return target.relay == null ? null : target.relay.begin(operands, false);
  }

  /** A call with no right or no receiver is left to reflection, which throws its own exception. */
  @Nullable LateCall reflect(
      @Nullable Executable called, @Nullable Object self, @Nullable Object @Nullable [] arguments)
      throws Throwable {
    if (called == null) {
      return null;
    }
    Class<?> receiver = called.getDeclaringClass();
    List<@Nullable Object> operands = new ArrayList<>();
    if (called instanceof Method && !Modifier.isStatic(called.getModifiers())) {
      if (self == null || !receiver.isInstance(self)) {
        return null;
      }
      receiver = self.getClass();
      operands.add(self);
    }
    Target target = receiver.getClassLoader() == null ? AS_IT_STANDS : target(called, receiver);
    if (target.direct == null) {
      return null;
    }
    @Nullable Object[] given = arguments == null ? new Object[0] : arguments;
    if (!fit(given, called.getParameterTypes())) {
      throw new IllegalArgumentException("the arguments do not fit " + called);
    }
    Collections.addAll(operands, given);
    return target.relay == null
        ? LateCall.direct(target.direct.bindTo(operands.toArray()))
        : target.relay.begin(operands.toArray(), true);
  }

  @SuppressWarnings("deprecation") // Only the flag is wanted, as the lookup does the checks.
  private Target target(Executable called, Class<?> receiver) throws ReflectiveOperationException {
    Object key = Arrays.asList(called, receiver, called.isAccessible());
    Target target = targets.get(key);
    if (target == null) {
      MethodHandle direct = unreflect(called);
      target =
          direct == null
              ? AS_IT_STANDS
              : new Target(
                  LateCall.Relay.of(FrameSpace.of(frame), called, receiver),
                  direct
                      .asType(direct.type().generic())
                      .asSpreader(Object[].class, direct.type().parameterCount()));
      targets.put(key, target);
    }
    return target;
  }

  /** With the rights of the user's class, which the frame class lacks; null if that has none. */
  private @Nullable MethodHandle unreflect(Executable called) throws ReflectiveOperationException {
    Lookup host = FrameLinker.host(frame);
    try {
      if (called instanceof Method method) {
        return host.unreflect(method).asFixedArity();
      }
      Class<?> type = called.getDeclaringClass();
      return Modifier.isAbstract(type.getModifiers()) || Enum.class.isAssignableFrom(type)
          ? null
          : host.unreflectConstructor((Constructor<?>) called).asFixedArity();
    } catch (IllegalAccessException refused) {
      return null;
    }
  }

  private static boolean fit(@Nullable Object[] arguments, Class<?>[] parameters) {
    try {
      for (int i = 0; i < arguments.length && i < parameters.length; i++) {
        if (!parameters[i].isInstance(arguments[i])) {
          // An array takes what a parameter of its type takes.
          Array.set(Array.newInstance(parameters[i], 1), 0, arguments[i]);
        }
      }
      return arguments.length == parameters.length;
    } catch (IllegalArgumentException | NullPointerException misfit) {
      return false;
    }
  }

  private static Method resolve(Class<?> owner, String name, Class<?>[] parameters)
      throws NoSuchMethodException {
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      try {
        return type.getDeclaredMethod(name, parameters);
      } catch (NoSuchMethodException inherited) {
        // A class above declares it, or else an interface.
      }
    }
    return owner.getMethod(name, parameters);
  }

  private static MethodHandle handle(Lookup frame, String name, Class<?>... parameters)
      throws ReflectiveOperationException {
    return MethodHandles.lookup()
        .bind(new LateSite(frame), name, MethodType.methodType(LateCall.class, parameters));
  }
}
