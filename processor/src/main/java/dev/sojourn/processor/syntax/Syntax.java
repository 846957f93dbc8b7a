package dev.sojourn.processor.syntax;

import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** Reaches javac's trees. Ask them for syntax only: asking for a type can crash the compiler. */
public final class Syntax {
  private static final int MOST_WRAPPERS = 8;

  private Syntax() {}

  /** Null under a compiler that has none. */
  public static @Nullable Trees trees(ProcessingEnvironment environment) {
    ProcessingEnvironment javac = javac(environment);
    return javac == null ? null : Trees.instance(javac);
  }

  /** The environment of javac itself; null under another compiler. */
  public static @Nullable ProcessingEnvironment javac(ProcessingEnvironment environment) {
    return unwrap(environment, MOST_WRAPPERS);
  }

  /** IntelliJ hides javac's environment behind a proxy, and Gradle behind a delegate. */
  private static @Nullable ProcessingEnvironment unwrap(
      ProcessingEnvironment environment, int depth) {
    try {
      Trees.instance(environment);
      return environment;
    } catch (IllegalArgumentException notJavac) {
      return depth == 0 ? null : search(environment, depth - 1);
    } catch (LinkageError noCompilerModule) {
      return null;
    }
  }

  private static @Nullable ProcessingEnvironment search(ProcessingEnvironment wrapper, int depth) {
    Object holder =
        Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
    for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (read(field, holder) instanceof ProcessingEnvironment inner && inner != wrapper) {
          ProcessingEnvironment javac = unwrap(inner, depth);
          if (javac != null) {
            return javac;
          }
        }
      }
    }
    return null;
  }

  private static @Nullable Object read(Field field, Object holder) {
    try {
      return Modifier.isStatic(field.getModifiers()) || !field.trySetAccessible()
          ? null
          : field.get(holder);
    } catch (IllegalAccessException closed) {
      return null;
    }
  }
}
