package dev.sojourn.processor.read;

import dev.sojourn.processor.model.EntityDecl;
import dev.sojourn.processor.model.RouteDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.SourceDecl;
import dev.sojourn.processor.model.StationDecl;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** Follows the routes, to learn which classes come to each station and which can be blocked. */
final class TrafficReader {
  private final ReadContext in;
  private final List<StationDecl> stations;
  private final List<SourceDecl> sources;
  private final Collection<EntityDecl> classes;
  private final Map<StationDecl, List<StationDecl>> next = new HashMap<>();

  TrafficReader(ReadContext in, Scope root) {
    this.in = in;
    stations = root.tree().flatMap(s -> s.stations.stream()).filter(s -> !s.isResource()).toList();
    sources = root.tree().flatMap(s -> s.sources.stream()).toList();
    Map<String, EntityDecl> byName = new TreeMap<>();
    Stream.concat(
            root.tree().flatMap(scope -> scope.entities.stream()),
            stations.stream()
                .flatMap(s -> s.classLaws.stream())
                .map(own -> new EntityDecl(own.type(), root)))
        .filter(entity -> !entity.element().getModifiers().contains(Modifier.ABSTRACT))
        .filter(entity -> !ReadContext.isApi(entity.type(), "Entity"))
        .forEach(e -> byName.putIfAbsent(e.name() + " " + e.element().getQualifiedName(), e));
    classes = byName.values();
  }

  void read() {
    Set<StationDecl> unrouted = new HashSet<>(stations);
    for (StationDecl station : stations) {
      List<StationDecl> after = ends(station.route, station.owner(), station.entityType());
      next.put(station, after);
      station.mayBeBlocked = after.stream().anyMatch(to -> to.has("whenFull"));
    }
    // Only the model's own code can send to a station that no source leads to.
    sources.forEach(source -> unrouted.removeAll(spread(ends(source), to -> true)));
    for (EntityDecl entity : classes) {
      Set<StationDecl> entries = new HashSet<>(isSentByHand(entity) ? stations : unrouted);
      sources.stream()
          .filter(source -> mayBring(source, entity))
          .forEach(source -> entries.addAll(ends(source)));
      if (!isOnlyASupertype(entity)) {
        spread(entries, to -> isA(entity.type(), to.entityType()))
            .forEach(to -> to.classes.add(entity));
      }
    }
  }

  /** Any class that has a process may ask for a resource. */
  void addProcesses(StationDecl resource, List<EntityDecl> processes) {
    classes.stream()
        .filter(entity -> processes.stream().anyMatch(own -> isA(entity.type(), own.type())))
        .filter(entity -> !isOnlyASupertype(entity))
        .forEach(resource.classes::add);
  }

  private Set<StationDecl> spread(Collection<StationDecl> entries, Predicate<StationDecl> takes) {
    Set<StationDecl> reached = new HashSet<>();
    for (Deque<StationDecl> open = new ArrayDeque<>(entries); !open.isEmpty(); ) {
      StationDecl station = open.remove();
      if (takes.test(station) && reached.add(station)) {
        open.addAll(next.getOrDefault(station, List.of()));
      }
    }
    return reached;
  }

  private boolean isSentByHand(EntityDecl entity) {
    return sources.stream()
        .noneMatch(source -> mayBring(source, entity) && !ends(source).isEmpty());
  }

  /** A class with subclasses counts only if it is a source itself. */
  private boolean isOnlyASupertype(EntityDecl entity) {
    return classes.stream()
            .anyMatch(other -> !other.equals(entity) && isA(other.type(), entity.type()))
        && sources.stream().noneMatch(source -> source.isClass() && mayBring(source, entity));
  }

  private boolean mayBring(SourceDecl source, EntityDecl entity) {
    TypeMirror made = source.entityType();
    return made != null
        && isA(entity.type(), made)
        && (!source.isClass() || isA(made, entity.type()));
  }

  private List<StationDecl> ends(SourceDecl source) {
    TypeMirror made = source.entityType();
    return made == null ? List.of() : ends(source.route, source.scope(), made);
  }

  private List<StationDecl> ends(RouteDecl route, Scope from, TypeMirror entity) {
    List<StationDecl> ends = new ArrayList<>();
    route.ways(from).forEach(way -> ends.add(Objects.requireNonNull(way.station())));
    if (route.by() != null) {
      stations.stream().filter(to -> in.areRelated(entity, to.entityType())).forEach(ends::add);
    }
    return ends;
  }

  private boolean isA(TypeMirror type, TypeMirror above) {
    return in.isA(type, above);
  }
}
