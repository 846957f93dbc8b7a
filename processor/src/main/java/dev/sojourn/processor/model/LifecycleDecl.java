package dev.sojourn.processor.model;

import dev.sojourn.Lifecycle;
import dev.sojourn.processor.scheme.Call;
import javax.lang.model.element.Modifier;

/** The process of an entity class. The method may be one that the class inherits. */
public record LifecycleDecl(EntityDecl entity, Call call) {
  /** Such as "Patient.consult". */
  public String name() {
    return entity.name() + "." + call.name();
  }

  public Scope scope() {
    return entity.scope();
  }

  public boolean isDaemon() {
    Lifecycle declared = call.method().getAnnotation(Lifecycle.class);
    return declared != null && declared.daemon();
  }

  /** Whether it only serves subclasses that the model does not know of. */
  public boolean isAbstract() {
    return entity.element().getModifiers().contains(Modifier.ABSTRACT);
  }
}
