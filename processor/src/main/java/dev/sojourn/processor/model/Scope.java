package dev.sojourn.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * An object whose members Sojourn knows: the model, one of its parts, or a field whose type is a
 * Station subclass. An array is one scope. Every list is in order of name.
 */
public final class Scope {
  public final List<Variable> params = new ArrayList<>();
  public final List<Variable> states = new ArrayList<>();
  public final List<LevelDecl> levels = new ArrayList<>();
  public final List<ThresholdDecl> thresholds = new ArrayList<>();
  public final List<Filled> filled = new ArrayList<>();
  public final List<StationDecl> stations = new ArrayList<>();
  public final List<StationDecl> resources = new ArrayList<>();
  public final List<PlaceDecl> places = new ArrayList<>();
  public final List<LifecycleDecl> lifecycles = new ArrayList<>();
  public final List<Scope> parts = new ArrayList<>();
  public final List<EntityDecl> entities = new ArrayList<>();
  public final List<SourceDecl> sources = new ArrayList<>();
  public final List<Handler> handlers = new ArrayList<>();
  public final List<Tick> ticks = new ArrayList<>();
  public final List<Call> onStart = new ArrayList<>();
  public final List<Call> onEnd = new ArrayList<>();
  public final List<Call> metrics = new ArrayList<>();

  /** The fields that could hold state without being in the state table. */
  public final List<String> unlisted = new ArrayList<>();

  /** The station that this scope is, when its class extends Station. */
  public @Nullable StationDecl self;

  /** Where the entities that exit this part go; null leaves it to the scope around it. */
  public @Nullable Target exit;

  private final DeclaredType type;
  private final @Nullable Scope parent;
  private final @Nullable Holder holder;

  public Scope(DeclaredType type, @Nullable Scope parent, @Nullable Holder holder) {
    this.type = type;
    this.parent = parent;
    this.holder = holder;
  }

  public DeclaredType type() {
    return type;
  }

  public TypeElement element() {
    return (TypeElement) type.asElement();
  }

  public @Nullable Scope parent() {
    return parent;
  }

  public @Nullable Holder holder() {
    return holder;
  }

  public Scope root() {
    return parent == null ? this : parent.root();
  }

  /** The name of its field; empty for the model. */
  public String name() {
    return holder == null ? "" : holder.name();
  }

  /** The dotted name of a member, from the model down and without indices. */
  public String nameOf(String member) {
    return parent == null ? member : parent.nameOf(name()) + "." + member;
  }

  public boolean isArray() {
    return holder != null && holder.isArray();
  }

  /** Whether it or a scope around it is an array, so that it has an index. */
  public boolean isIndexed() {
    return isArray() || (parent != null && parent.isIndexed());
  }

  /** Where its names are looked up: itself, and for a Station subclass also around it. */
  public List<Scope> lookup() {
    List<Scope> scopes = new ArrayList<>(List.of(this));
    if (self != null && parent != null) {
      scopes.addAll(parent.lookup());
    }
    return scopes;
  }

  /** This scope and all those inside it, outermost first. */
  public Stream<Scope> tree() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(Scope::tree));
  }

  /** Whether it has a process, or anything that only processes use. */
  public boolean hasProcesses() {
    return !lifecycles.isEmpty() || !resources.isEmpty() || !places.isEmpty();
  }

  public boolean contains(Scope other) {
    return other == this || (other.parent != null && contains(other.parent));
  }

  /** The nearest scope, from this one outwards, that sends exiting entities on. */
  public @Nullable Scope withExit() {
    return exit != null ? this : parent == null ? null : parent.withExit();
  }
}
