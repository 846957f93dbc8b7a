package dev.sojourn.processor.model;

import dev.sojourn.Discipline;
import dev.sojourn.Station;
import dev.sojourn.internal.station.Policy;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.EntityClass;
import dev.sojourn.processor.scheme.Holder;
import dev.sojourn.processor.scheme.LawSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** A station or a resource, or an array of them. Its behaviour is read once all are known. */
public final class StationDecl {
  public int servers = 1;
  public int capacity = Integer.MAX_VALUE;
  public Discipline rule = Discipline.FIFO;

  /** The mean number of servers in its shifts; NaN where only a run can tell. */
  public double meanShift = Double.NaN;

  public RouteDecl route = RouteDecl.EXIT;

  /** Attributes that need no resolving stay in these. The second is the one for every class. */
  public @Nullable Attrs queue;

  public @Nullable Attrs serving;

  /** Null when each class has a law of its own. */
  public @Nullable LawSpec service;

  public @Nullable LawSpec patience;
  public @Nullable LawSpec uptime;
  public @Nullable LawSpec downtime;
  public @Nullable Call speed;
  public @Nullable Call orderBy;
  public @Nullable Call balk;

  /** The laws of single classes, with a subclass ahead of its superclass. */
  public final List<ClassLaw> classLaws = new ArrayList<>();

  /** The entity classes that can come here, in order of name. */
  public final List<EntityDecl> classes = new ArrayList<>();

  /** Whether its route can lead to a station that blocks. */
  public boolean mayBeBlocked;

  /** The service time of one class of entities. */
  public record ClassLaw(DeclaredType type, LawSpec law, SourcePosition spot) {
    public String name() {
      return type.asElement().getSimpleName().toString();
    }
  }

  private final Scope scope;
  private final Holder holder;
  private TypeMirror entityType;
  private final boolean isResource;

  /** For a Station subclass, {@code scope} is the station's own. */
  public StationDecl(Scope scope, Holder holder, TypeMirror entityType, boolean isResource) {
    this.scope = scope;
    this.holder = holder;
    this.entityType = entityType;
    this.isResource = isResource;
  }

  public Policy policy() {
    return Policy.of(rule);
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

  /**
   * Whether it is declared by a class that does not extend Station, and so names no entity type.
   */
  public boolean isPlain() {
    return isScope()
        ? !EntityClass.descends(holder.type(), Station.class)
        : holder.variable() == null;
  }

  /** Gives a plain station its type, once the model's entity classes are known. */
  public void takes(TypeMirror entities) {
    entityType = entities;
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

  /** The annotation that writes out an attribute of its queue or its service, if one does. */
  public @Nullable Attrs giving(String attribute) {
    if (queue != null && queue.has(attribute)) {
      return queue;
    }
    return serving != null && serving.has(attribute) ? serving : null;
  }

  public boolean has(String attribute) {
    return giving(attribute) != null;
  }

  /** Whether a boolean attribute is true. */
  public boolean is(String attribute) {
    Attrs attrs = giving(attribute);
    return attrs != null && attrs.flag(attribute);
  }

  /** The law of a class's service times; null if it has none. */
  public @Nullable LawSpec lawOf(TypeMirror entity, Types types) {
    return classLaws.stream()
        .filter(own -> types.isSubtype(types.erasure(entity), own.type()))
        .findFirst()
        .map(ClassLaw::law)
        .orElse(service);
  }
}
