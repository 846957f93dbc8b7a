package dev.sojourn.processor.project;

import static dev.sojourn.processor.compilers.Folders.ROOT;

import java.io.File;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a program can name in package {@code dev.sojourn}, one line for each type and member. */
final class Signatures {
  private Signatures() {}

  static List<String> all() throws ClassNotFoundException {
    List<String> lines = new ArrayList<>();
    for (String module : PackagesTest.MODULES) {
      for (String file : new File(ROOT + "/" + module + "/src/main/java/dev/sojourn").list()) {
        if (file.matches("\\w+\\.java")) {
          add(Class.forName("dev.sojourn." + file.replace(".java", "")), lines);
        }
      }
    }
    return lines;
  }

  private static void add(Class<?> type, List<String> lines) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    List<String> own = new ArrayList<>(List.of(type.toGenericString().replace("sealed ", "")));
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> !parent.getName().matches(".*\\.(internal\\..*|Object|Annotation)"))
        .forEach(parent -> own.add("is a " + parent.getName()));
    if (type.isAnnotationPresent(Target.class)) {
      Stream.of(type.getAnnotation(Target.class).value()).forEach(on -> own.add("on " + on));
    }
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> own.add(text(member).replace(type.getName() + ".", "")));
    own.forEach(line -> lines.add(brief(type.getName() + ": " + line)));
    Stream.of(type.getDeclaredClasses()).forEach(nested -> add(nested, lines));
  }

  private static String text(Member member) {
    if (member instanceof Method method) {
      Object given = method.getDefaultValue();
      return method.toGenericString()
          + (given == null ? "" : " default " + Arrays.deepToString(new Object[] {given}));
    }
    return member instanceof Field field
        ? field.toGenericString()
        : ((Constructor<?>) member).toGenericString();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String brief(String line) {
    return line.replaceAll("\\b(dev\\.sojourn|java(\\.[a-z]+)+)\\.", "")
        .replaceAll("default \\[(.*)]$", "default \"$1\"");
  }
}
