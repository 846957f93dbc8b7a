package dev.sojourn.processor.model;

import dev.sojourn.internal.table.StateAccess;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.LawSpec;
import dev.sojourn.processor.scheme.Variable;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A declared source, or a family. Attributes that need no resolving stay in {@link #attrs}. */
public final class SourceDecl {
  public final List<StateAccess> reads = new ArrayList<>();
  public final List<StateAccess> writes = new ArrayList<>();

  /** The entity's fields that a trace may fill, and the names of those that it cannot. */
  public final List<Variable> columns = new ArrayList<>();

  public final List<String> sealedFields = new ArrayList<>();

  /** Null for a trace and for a population. */
  public @Nullable LawSpec law;

  public @Nullable LawSpec batch;
  public @Nullable LawSpec on;
  public @Nullable LawSpec off;
  public @Nullable Call when;
  public @Nullable Call speed;

  /** The mean of its schedule of rates, if it has one; NaN where only a run can tell. */
  public double meanRate = 1;

  public RouteDecl route = RouteDecl.EXIT;

  private final String name;
  private final Scope scope;
  private final Attrs attrs;
  private final Call routine;
  private final @Nullable TypeMirror entityType;

  /** The routine is the user's method, or the constructor of the entity class. */
  public SourceDecl(
      String name, Scope scope, Attrs attrs, Call routine, @Nullable TypeMirror entityType) {
    this.name = name;
    this.scope = scope;
    this.attrs = attrs;
    this.routine = routine;
    this.entityType = entityType;
  }

  public String name() {
    return name;
  }

  public String fullName() {
    return scope.nameOf(name);
  }

  public Scope scope() {
    return scope;
  }

  public Attrs attrs() {
    return attrs;
  }

  public Call routine() {
    return routine;
  }

  /** What it brings; null for a bare source. */
  public @Nullable TypeMirror entityType() {
    return entityType;
  }

  public boolean isClass() {
    return routine.method().getKind() == ElementKind.CONSTRUCTOR;
  }

  public boolean isFamily() {
    return attrs.has("copies");
  }

  public boolean isTrace() {
    return attrs.has("trace");
  }

  public boolean isPopulation() {
    return attrs.has("population");
  }

  /** Whether the state decides if it runs, or how fast. */
  public boolean dependsOnState() {
    return when != null || speed != null;
  }

  public boolean isModulated() {
    return attrs.has("rates") || attrs.has("on");
  }
}
