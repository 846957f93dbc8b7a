package dev.sojourn.processor.model;

import dev.sojourn.Model;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/**
 * A digest of our annotations in a top-level class and all that it holds. It is the same whether
 * the class is read from source or from a class file, and under every compiler.
 *
 * @param digest empty for a class without any, and for a model, whose simulator is made with it
 */
public record Stamp(String className, String digest) {
  /** The stamp of the top-level class that holds an element. */
  public static Stamp of(Element element) {
    TypeElement top = topLevel(element);
    Set<String> facts = new TreeSet<>();
    if (top.getAnnotation(Model.class) == null) {
      addFacts(top, "", facts);
    }
    String digest = facts.isEmpty() ? "" : Integer.toHexString(facts.toString().hashCode());
    return new Stamp(top.getQualifiedName().toString(), digest);
  }

  public static TypeElement topLevel(Element element) {
    return element.getEnclosingElement() instanceof TypeElement outer
        ? topLevel(outer)
        : (TypeElement) element;
  }

  private static void addFacts(Element element, String path, Set<String> facts) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      String name = text(mirror.getAnnotationType());
      if (name.matches("dev\\.sojourn\\.\\w+")) {
        facts.add(path + "@" + name);
        Attrs.givenIn(mirror)
            .forEach(
                (key, value) ->
                    facts.add(path + "@" + name + "." + key + "=" + values(value).toList()));
      }
    }
    if (element instanceof TypeElement) {

      element
          .getEnclosedElements()
          .forEach(member -> addFacts(member, path + "." + member.getSimpleName(), facts));
    }
  }

  /** One value and an array of one are the same. */
  private static Stream<String> values(AnnotationValue value) {
    return value.getValue() instanceof List<?> items
        ? items.stream().flatMap(item -> values((AnnotationValue) item))
        : Stream.of(text(value.getValue()));
  }

  private static String text(Object value) {
    if (value instanceof DeclaredType type) {
      return ((TypeElement) type.asElement()).getQualifiedName().toString();
    }
    if (value instanceof Element constant) {
      return constant.getSimpleName().toString();
    }
    // The digits of a double differ between versions of Java.
    return value instanceof Number number
        ? Double.toHexString(number.doubleValue())
        : value.toString();
  }
}
