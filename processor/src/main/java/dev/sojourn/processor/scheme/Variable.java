package dev.sojourn.processor.scheme;

import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A parameter, a state variable, or a field that a trace fills.
 *
 * @param type of one element
 */
public record Variable(VariableElement field, TypeMirror type, boolean isArray) {
  public String name() {
    return field.getSimpleName().toString();
  }

  public boolean isNumeric() {
    return type.getKind().isPrimitive() && !isBoolean() && type.getKind() != TypeKind.CHAR;
  }

  public boolean isBoolean() {
    return type.getKind() == TypeKind.BOOLEAN;
  }

  public boolean isEnum() {
    return type.getKind() == TypeKind.DECLARED
        && ((DeclaredType) type).asElement().getKind() == ElementKind.ENUM;
  }

  public boolean isString() {
    return type.getKind() == TypeKind.DECLARED
        && ((DeclaredType) type).asElement().toString().equals("java.lang.String");
  }

  /** Whether it is one value of a type that can be written as text. */
  public boolean isSimple() {
    return !isArray && (isNumeric() || isBoolean() || isEnum() || isString());
  }
}
