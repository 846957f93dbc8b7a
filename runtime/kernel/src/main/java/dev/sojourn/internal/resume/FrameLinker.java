package dev.sojourn.internal.resume;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.LambdaConversionException;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a frame class the rights of the user's class whose method it copies. Each link is a
 * constant, so the JIT makes of it the instruction that the user's method has.
 */
public final class FrameLinker {
  /** The name of the copy of a constructor. */
  public static final String CONSTRUCTOR = "init$";

  /** The static method of a frame class that takes a call's operands and a frame. */
  public static final String ENTER = "enter$";

  private static final int MOST_CAUSES = 8;

  private FrameLinker() {}

  /** Links a use of a member that is private or protected, or a call of {@code super}. */
  public static CallSite member(
      Lookup frame,
      String unused,
      MethodType type,
      int kind,
      Class<?> owner,
      String name,
      String descriptor)
      throws ReflectiveOperationException {
    MethodHandle found =
        kind == MethodHandleInfo.REF_putField
            ? setter(frame, owner, name, type.parameterType(1))
            : find(host(frame), kind, owner, name, descriptor);
    return new ConstantCallSite(found.asType(type));
  }

  /** Links a method or the constructor of a frame class in another module or class loader. */
  public static CallSite remote(Lookup frame, String name, MethodType type, String frameClass)
      throws ReflectiveOperationException {
    return new ConstantCallSite(FrameSpace.of(frame).member(frameClass, name).asType(type));
  }

  /**
   * Links the making of a lambda.
   *
   * @param parts the body as for {@link #member}, then what {@code altMetafactory} takes
   */
  public static CallSite lambda(Lookup frame, String name, MethodType type, Object... parts)
      throws ReflectiveOperationException, LambdaConversionException {
    Lookup host = host(frame);
    Object[] arguments = Arrays.copyOfRange(parts, 4, parts.length);
    arguments[1] =
        find(host, (Integer) parts[0], (Class<?>) parts[1], (String) parts[2], (String) parts[3]);
    return LambdaMetafactory.altMetafactory(host, name, type, arguments);
  }

  /** Links the boxing, unboxing or widening of a lambda's argument or result. */
  public static CallSite conversion(Lookup frame, String unused, MethodType type) {
    return new ConstantCallSite(MethodHandles.identity(type.parameterType(0)).asType(type));
  }

  /** A class that the frame class may have no right to name. */
  public static Class<?> type(Lookup frame, String name) {
    return FrameSpace.of(frame).type(name);
  }

  /** The same for names that are separated by spaces. */
  public static Class<?>[] types(Lookup frame, String names) {
    String[] each = names.split(" ", -1);
    Class<?>[] types = new Class<?>[each.length];
    for (int i = 0; i < each.length; i++) {
      types[i] = type(frame, each[i]);
    }
    return types;
  }

  public static boolean isExactly(@Nullable Object receiver, Class<?> type) {
    return receiver != null && receiver.getClass() == type;
  }

  /** An interface among the types stands for the lambdas of it. */
  public static boolean isAmong(@Nullable Object receiver, Class<?>[] types) {
    if (receiver == null) {
      return false;
    }
    Class<?> actual = receiver.getClass();
    Class<?> wanted = LambdaBody.isLambda(actual) ? actual.getInterfaces()[0] : actual;
    for (Class<?> type : types) {
      if (type == wanted) {
        return true;
      }
    }
    return false;
  }

  /** The name of the class that a frame class was made from; any other name is left as it is. */
  public static String hostName(String name) {
    int mark = name.lastIndexOf(ProcessImage.MARK);
    return mark < 0 ? name : name.substring(0, mark);
  }

  /** Gives an exception, and its causes, the stack that the user's own methods would have. */
  public static void retrace(Throwable thrown) {
    Throwable link = thrown;
    for (int depth = 0; link != null && depth < MOST_CAUSES; depth++, link = link.getCause()) {
      List<StackTraceElement> frames = new ArrayList<>();
      for (StackTraceElement frame : link.getStackTrace()) {
        String host = hostName(frame.getClassName());
        if (host.equals(frame.getClassName())) {
          frames.add(frame);
        } else if (frame.getLineNumber() > 0) {
          String method = frame.getMethodName().replace(CONSTRUCTOR, "<init>");
          frames.add(
              new StackTraceElement(host, method, frame.getFileName(), frame.getLineNumber()));
        }
      }
      link.setStackTrace(frames.toArray(new StackTraceElement[0]));
    }
  }

  static Lookup host(Lookup frame) throws ReflectiveOperationException {
    return MethodHandles.privateLookupIn(
        type(frame, hostName(frame.lookupClass().getName())), frame);
  }

  /** The copy of a constructor sets final fields, which only reflection allows. */
  private static MethodHandle setter(Lookup frame, Class<?> owner, String name, Class<?> type)
      throws ReflectiveOperationException {
    try {
      return host(frame).findSetter(owner, name, type);
    } catch (IllegalAccessException isFinal) {
      return frame.unreflectSetter(FrameSpace.of(frame).opened(owner.getDeclaredField(name)));
    }
  }

  private static MethodHandle find(
      Lookup host, int kind, Class<?> owner, String name, String descriptor)
      throws ReflectiveOperationException {
    MethodType type =
        MethodType.fromMethodDescriptorString(
            kind <= MethodHandleInfo.REF_putStatic ? "()".concat(descriptor) : descriptor,
            host.lookupClass().getClassLoader());
    MethodHandle found =
        switch (kind) {
          case MethodHandleInfo.REF_getField -> host.findGetter(owner, name, type.returnType());
          case MethodHandleInfo.REF_getStatic ->
              host.findStaticGetter(owner, name, type.returnType());
          case MethodHandleInfo.REF_putStatic ->
              host.findStaticSetter(owner, name, type.returnType());
          case MethodHandleInfo.REF_invokeStatic -> host.findStatic(owner, name, type);
          case MethodHandleInfo.REF_invokeSpecial ->
              host.findSpecial(owner, name, type, host.lookupClass());
          case MethodHandleInfo.REF_newInvokeSpecial -> host.findConstructor(owner, type);
          default -> host.findVirtual(owner, name, type);
        };
    return found.asFixedArity();
  }
}
