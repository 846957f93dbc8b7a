package dev.sojourn.processor.model;

import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.Filled;
import dev.sojourn.processor.scheme.Holder;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.PlaceSpec;
import dev.sojourn.processor.scheme.Tick;
import dev.sojourn.processor.scheme.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** The members of an {@link Owner}, while they are being read. Every list is in order of name. */
public final class Scope {
  public final List<Variable> params = new ArrayList<>();
  public final List<Variable> states = new ArrayList<>();
  public final List<LevelDecl> levels = new ArrayList<>();
  public final List<ThresholdDecl> thresholds = new ArrayList<>();
  public final List<Filled> filled = new ArrayList<>();
  public final List<StationDecl> stations = new ArrayList<>();

  public final List<PlaceSpec> places = new ArrayList<>();
  public final List<LifecycleDecl> lifecycles = new ArrayList<>();
  public final List<Scope> parts = new ArrayList<>();
  public final List<EntityDecl> entities = new ArrayList<>();
  public final List<SourceDecl> sources = new ArrayList<>();
  public final List<Handler> handlers = new ArrayList<>();
  public final List<Tick> ticks = new ArrayList<>();
  public final List<Call> onStart = new ArrayList<>();
  public final List<Call> onEnd = new ArrayList<>();
  public final List<Call> metrics = new ArrayList<>();

  /** The method priority() of each plain entity class that has one. */
  public final Map<EntityDecl, Call> priorities = new HashMap<>();

  /** The fields that could hold state without being in the state table. */
  public final List<String> unlisted = new ArrayList<>();

  /** The station that this scope is, when it is a station's class. */
  public @Nullable StationDecl self;

  /** Where the entities that exit this part go; null leaves it to the scope around it. */
  public @Nullable Destination exit;

  private final Owner owner;
  private final @Nullable Scope parent;

  /** The model's own. */
  public Scope(DeclaredType type, boolean hasObject) {
    owner = new Owner(type, null, null, hasObject);
    parent = null;
  }

  public Scope(Scope parent, Holder holder) {
    owner = new Owner(holder.type(), parent.owner, holder, true);
    this.parent = parent;
  }

  /** Its place in the model, without its members. */
  public Owner asOwner() {
    return owner;
  }

  public DeclaredType type() {
    return owner.type();
  }

  public TypeElement element() {
    return owner.element();
  }

  public @Nullable Scope parent() {
    return parent;
  }

  public @Nullable Holder holder() {
    return owner.holder();
  }

  public Scope root() {
    return parent == null ? this : parent.root();
  }

  public String name() {
    return owner.name();
  }

  public String nameOf(String member) {
    return owner.nameOf(member);
  }

  public boolean isIndexed() {
    return owner.isIndexed();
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
    return !lifecycles.isEmpty()
        || !places.isEmpty()
        || stations.stream().anyMatch(StationDecl::isResource);
  }

  /** The nearest scope, from this one outwards, that sends exiting entities on. */
  public @Nullable Scope withExit() {
    return exit != null ? this : parent == null ? null : parent.withExit();
  }
}
