package dev.sojourn.processor.scheme;

import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * What holds a station or a part, or an array of them: a field of the user's, or for a station that
 * is declared by its class alone, a field of the simulator's.
 *
 * @param field the field, or else that class
 * @param type of one element
 * @param copies as declared; 0 when a method or the field's initial value decides
 * @param isConstructible whether an empty field can be filled in
 */
public record Holder(
    Element field,
    String name,
    DeclaredType type,
    boolean isArray,
    int copies,
    @Nullable Call copiesFrom,
    @Nullable Call label,
    boolean isConstructible) {
  /** Null when the simulator has the field. */
  public @Nullable Variable variable() {
    return field instanceof VariableElement own ? new Variable(own, type, isArray) : null;
  }

  public boolean isFinal() {
    return field instanceof VariableElement && field.getModifiers().contains(Modifier.FINAL);
  }
}
