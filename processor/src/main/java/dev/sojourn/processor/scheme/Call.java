package dev.sojourn.processor.scheme;

import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A method or constructor of the user's that generated code calls.
 *
 * @param owner the object that it is called on, unless it is the entity's own
 * @param entityType the entities that it takes or belongs to, if any
 * @param isOverloaded whether another method has its name
 */
public record Call(
    ExecutableElement method,
    Owner owner,
    boolean isOnEntity,
    List<Argument> arguments,
    @Nullable TypeMirror entityType,
    TypeMirror returnType,
    boolean isOverloaded) {

  /** What a parameter is given. */
  public enum Argument {
    ENTITY,
    STATION,
    SIM,
    RNG,
    INDEX
  }

  /** The class that declares it. */
  public Element declarer() {
    return Objects.requireNonNull(method.getEnclosingElement());
  }

  public String name() {
    return method.getSimpleName().toString();
  }
}
