package dev.sojourn.internal.resume;

import dev.sojourn.internal.copy.Shared;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/**
 * A call whose method was not known when its caller was transformed: one through reflection, or on
 * an object of a class that the model never names. That method is transformed at its first call.
 */
public final class LateCall {
  /** The static method that takes the operands in an array, and makes the call. */
  public static final String RELAY = "call$";

  /** The frame class of such a relay. */
  static final class Relay implements Shared {
    private final MethodHandle allocate;
    private final MethodHandle enter;
    private final MethodHandle run;

    private Relay(FrameSpace space, String frameClass) throws ReflectiveOperationException {
      allocate = space.member(frameClass, "new").asType(MethodType.genericMethodType(0));
      enter = space.member(frameClass, FrameLinker.ENTER).asType(MethodType.genericMethodType(2));
      run = space.member(frameClass, RELAY).asType(MethodType.genericMethodType(2));
    }

    /** Null if the call cannot wait. */
    static @Nullable Relay of(FrameSpace caller, Executable called, Class<?> receiver)
        throws ReflectiveOperationException {
      if (receiver.getClassLoader() == null) {
        return null;
      }
      try {
        FrameSpace space = caller.with(called.getDeclaringClass()).with(receiver);
        ProcessImage image = space.transformCall(called, receiver);
        space.define(image);
        for (ProcessImage.Form form : image.forms().values()) {
          return new Relay(space, form.factory());
        }
      } catch (FrameSpace.Unavailable e) {
        // The user's own call is made, which fails at its line if it does wait.
      }
      return null;
    }

    LateCall begin(@Nullable Object[] operands, boolean isReflective) throws Throwable {
      Object frame = (Object) allocate.invokeExact();
      Object unused = (Object) enter.invokeExact((Object) operands, frame);
      return new LateCall(this, frame, isReflective);
    }
  }

  private final @Nullable Relay relay;
  private final Object frame;
  private final boolean isReflective;

  private LateCall(@Nullable Relay relay, Object frame, boolean isReflective) {
    this.relay = relay;
    this.frame = frame;
    this.isReflective = isReflective;
  }

  /** A reflective call that cannot wait. The handle takes nothing, and returns an Object. */
  static LateCall direct(MethodHandle call) {
    return new LateCall(null, call, true);
  }

  /** Starts the call or goes on with it, as a frame does. */
  public @Nullable Object run(Object process) throws Throwable {
    try {
      return relay == null
          ? (Object) ((MethodHandle) frame).invokeExact()
          : (Object) relay.run.invokeExact(frame, process);
    } catch (Throwable thrown) {
      throw isReflective ? new InvocationTargetException(thrown) : thrown;
    }
  }
}
