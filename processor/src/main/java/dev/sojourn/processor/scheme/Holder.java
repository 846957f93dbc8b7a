package dev.sojourn.processor.scheme;

import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;

/**
 * A field that holds a station or a part, or an array of them.
 *
 * @param type of one element
 * @param copies as declared; 0 when the field's initial value decides
 * @param isConstructible whether an empty field can be filled in
 * @param isInner whether that takes the instance that has the field
 */
public record Holder(
    VariableElement field,
    DeclaredType type,
    boolean isArray,
    int copies,
    boolean isConstructible,
    boolean isInner) {
  public String name() {
    return field.getSimpleName().toString();
  }

  public Variable variable() {
    return new Variable(field, type, isArray);
  }

  public boolean isFinal() {
    return field.getModifiers().contains(Modifier.FINAL);
  }
}
