package dev.sojourn.processor.model;

import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/**
 * An entity class that the model knows of.
 *
 * @param scope where it is nested or listed, or else the model
 */
public record EntityDecl(DeclaredType type, Scope scope) {
  public TypeElement element() {
    return (TypeElement) type.asElement();
  }

  public String name() {
    return element().getSimpleName().toString();
  }
}
