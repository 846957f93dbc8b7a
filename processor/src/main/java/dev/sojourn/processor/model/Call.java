package dev.sojourn.processor.model;

import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A method or constructor of the user's that generated code calls.
 *
 * @param scope the object that it is called on, unless it is the entity's own
 * @param entityType the entities that it takes or belongs to, if any
 */
public record Call(
    ExecutableElement method,
    Scope scope,
    boolean isOnEntity,
    List<Argument> arguments,
    @Nullable TypeMirror entityType,
    TypeMirror returnType) {

  /** What a parameter is given. */
  public enum Argument {
    ENTITY,
    STATION,
    SIM,
    RNG,
    INDEX
  }

  /** The class that declares it. */
  public Element owner() {
    return Objects.requireNonNull(method.getEnclosingElement());
  }

  public String name() {
    return method.getSimpleName().toString();
  }
}
