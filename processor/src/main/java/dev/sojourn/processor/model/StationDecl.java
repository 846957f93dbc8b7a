package dev.sojourn.processor.model;

import java.util.Objects;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A station or a resource, or an array of them. Its behaviour is read once all are known. */
public final class StationDecl {
  public int servers = 1;
  public int capacity = Integer.MAX_VALUE;
  public @Nullable LawSpec service;
  public RouteDecl route = RouteDecl.EXIT;

  private final Scope scope;
  private final Holder holder;
  private final TypeMirror entityType;
  private final boolean isResource;

  /** For a Station subclass, {@code scope} is the station's own. */
  public StationDecl(Scope scope, Holder holder, TypeMirror entityType, boolean isResource) {
    this.scope = scope;
    this.holder = holder;
    this.entityType = entityType;
    this.isResource = isResource;
  }

  public Scope scope() {
    return scope;
  }

  public Holder holder() {
    return holder;
  }

  public TypeMirror entityType() {
    return entityType;
  }

  public boolean isResource() {
    return isResource;
  }

  /** Whether it is a Station subclass, and so the same object as its scope. */
  public boolean isScope() {
    return scope.self == this;
  }

  /** The scope that has its field. */
  public Scope owner() {
    return isScope() ? Objects.requireNonNull(scope.parent()) : scope;
  }

  public String name() {
    return holder.name();
  }

  public String fullName() {
    return owner().nameOf(name());
  }

  public boolean isIndexed() {
    return holder.isArray() || scope.isIndexed();
  }
}
