package dev.sojourn.processor.model;

import dev.sojourn.processor.diagnose.SourcePosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of one annotation. What it does not give comes from the annotation that it
 * overrides, as a field's does its Station subclass's, and else from the defaults.
 */
public final class Attrs {
  private final Element element;
  private final AnnotationMirror mirror;
  private final Scope scope;
  private final @Nullable Attrs fallback;
  private final Map<String, AnnotationValue> given;

  public Attrs(Element element, AnnotationMirror mirror, Scope scope, @Nullable Attrs fallback) {
    this.element = element;
    this.mirror = mirror;
    this.scope = scope;
    this.fallback = fallback;
    given = givenIn(mirror);
  }

  /** Those of an annotation that an element is taken to have, with nothing written out. */
  public static Attrs defaults(Element element, DeclaredType annotation, Scope scope) {
    AnnotationMirror bare =
        new AnnotationMirror() {
          @Override
          public DeclaredType getAnnotationType() {
            return annotation;
          }

          @Override
          public Map<ExecutableElement, AnnotationValue> getElementValues() {
            return Map.of();
          }
        };
    return new Attrs(element, bare, scope, null);
  }

  /** The attributes that are written out, by name. */
  static Map<String, AnnotationValue> givenIn(AnnotationMirror mirror) {
    Map<String, AnnotationValue> given = new TreeMap<>();
    try {
      mirror.getElementValues().forEach((k, v) -> given.put(k.getSimpleName().toString(), v));
    } catch (RuntimeException e) {
      // ecj fails here on a value of the wrong type, which it goes on to report itself.
      throw new Unresolved(
          "an attribute of @" + mirror.getAnnotationType().asElement().getSimpleName());
    }
    return given;
  }

  /** Such as "@Source". */
  public String label() {
    return "@" + mirror.getAnnotationType().asElement().getSimpleName();
  }

  /** Whether the attribute is written out, with more than an empty string. */
  public boolean has(String name) {
    AnnotationValue value = giverOf(name).given.get(name);
    return value != null && !"".equals(value.getValue());
  }

  /** The nearest annotation that writes out one of the attributes, or else this one. */
  public Attrs giverOf(String... names) {
    for (Attrs at = this; at != null; at = at.fallback) {
      for (String name : names) {
        if (at.given.containsKey(name)) {
          return at;
        }
      }
    }
    return this;
  }

  /** This annotation without what it overrides. */
  public Attrs alone() {
    return over(null);
  }

  /** This annotation, overriding another. */
  public Attrs over(@Nullable Attrs overridden) {
    return new Attrs(element, mirror, scope, overridden);
  }

  /** Where the names in an attribute are looked up. */
  public Scope scope(String name) {
    return giverOf(name).scope;
  }

  public SourcePosition spot() {
    return new SourcePosition(element, mirror, null);
  }

  public SourcePosition spot(String name) {
    Attrs giver = giverOf(name);
    return new SourcePosition(giver.element, giver.mirror, giver.given.get(name));
  }

  /** One element of an array attribute. */
  public SourcePosition spot(String name, int index) {
    Attrs giver = giverOf(name);
    return new SourcePosition(giver.element, giver.mirror, items(name).get(index));
  }

  public String string(String name) {
    return as(String.class, value(name), name).strip();
  }

  public double number(String name) {
    return as(Number.class, value(name), name).doubleValue();
  }

  public long whole(String name) {
    return as(Number.class, value(name), name).longValue();
  }

  public int integer(String name) {
    return (int) whole(name);
  }

  public boolean flag(String name) {
    return as(Boolean.class, value(name), name);
  }

  public <E extends Enum<E>> E choice(String name, Class<E> type) {
    return Enum.valueOf(
        type, as(VariableElement.class, value(name), name).getSimpleName().toString());
  }

  public List<String> strings(String name) {
    return items(name).stream().map(item -> as(String.class, item, name).strip()).toList();
  }

  public List<Double> numbers(String name) {
    return items(name).stream().map(item -> as(Number.class, item, name).doubleValue()).toList();
  }

  public List<TypeMirror> types(String name) {
    return items(name).stream().map(item -> as(TypeMirror.class, item, name)).toList();
  }

  private List<AnnotationValue> items(String name) {
    AnnotationValue value = value(name);
    if (!(value.getValue() instanceof List<?> list)) {
      return List.of(value);
    }
    List<AnnotationValue> items = new ArrayList<>();
    list.forEach(item -> items.add((AnnotationValue) item));
    return items;
  }

  private AnnotationValue value(String name) {
    AnnotationValue value = giverOf(name).given.get(name);
    if (value != null) {
      return value;
    }
    for (Element member : mirror.getAnnotationType().asElement().getEnclosedElements()) {
      if (member instanceof ExecutableElement attribute
          && attribute.getSimpleName().contentEquals(name)
          && attribute.getDefaultValue() != null) {
        return attribute.getDefaultValue();
      }
    }
    throw new Unresolved("the attribute " + name + " of " + label());
  }

  /** A constant that does not exist yet arrives as the string "<error>", whatever its type. */
  private <T> T as(Class<T> type, AnnotationValue value, String name) {
    Object content = value.getValue();
    if (!type.isInstance(content)
        || "<error>".equals(content)
        || (content instanceof TypeMirror named && named.getKind() == TypeKind.ERROR)) {
      throw new Unresolved(
          "the attribute " + name + " of " + label() + " on " + element.getSimpleName());
    }
    return type.cast(content);
  }
}
