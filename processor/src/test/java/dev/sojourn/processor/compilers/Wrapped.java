package dev.sojourn.processor.compilers;

import dev.sojourn.processor.SojournProcessor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;

/**
 * Our processor as IntelliJ and Gradle run it: it is given proxies, never the compiler's own
 * environment, round, filer or messager.
 */
public final class Wrapped implements InvocationHandler {
  private final Object delegateTo;
  private final UnaryOperator<Object> wrapArgument;

  private Wrapped(Object delegateTo, UnaryOperator<Object> wrapArgument) {
    this.delegateTo = delegateTo;
    this.wrapArgument = wrapArgument;
  }

  public static Processor processor() {
    return (Processor) proxy(Processor.class, new SojournProcessor(), Wrapped::wrap);
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    for (int i = 0; arguments != null && i < arguments.length; i++) {
      arguments[i] = wrapArgument.apply(arguments[i]);
    }
    try {
      return wrap(method.invoke(delegateTo, arguments));
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private static Object wrap(Object value) {
    for (Class<?> type :
        new Class<?>[] {
          ProcessingEnvironment.class, RoundEnvironment.class, Filer.class, Messager.class
        }) {
      if (type.isInstance(value)) {
        return proxy(type, value, UnaryOperator.identity());
      }
    }
    return value;
  }

  private static Object proxy(Class<?> type, Object target, UnaryOperator<Object> wrapArgument) {
    return Proxy.newProxyInstance(
        Wrapped.class.getClassLoader(), new Class<?>[] {type}, new Wrapped(target, wrapArgument));
  }
}
