package dev.sojourn.processor.scheme;

import dev.sojourn.Entity;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** An entity class, and the name that its metrics have. */
public record EntityClass(String name, DeclaredType type) {
  /** Whether the objects of a type need a carrier, because it does not extend Entity. */
  public static boolean isPlain(TypeMirror type) {
    return !descends(type, Entity.class);
  }

  /** Whether a type is that class or extends it. */
  public static boolean descends(TypeMirror type, Class<?> from) {
    if (type.getKind() != TypeKind.DECLARED) {
      return false;
    }
    TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
    return element.getQualifiedName().contentEquals(from.getName())
        || descends(element.getSuperclass(), from);
  }
}
