package dev.sojourn.processor.check;

import dev.sojourn.Discipline;
import dev.sojourn.internal.station.Policy;
import dev.sojourn.internal.station.QueueEvent;
import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Destination;
import dev.sojourn.processor.model.EntityDecl;
import dev.sojourn.processor.model.Handler;
import dev.sojourn.processor.model.ModelDecl;
import dev.sojourn.processor.model.RouteDecl;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.EntityClass;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What a station declares must fit the classes that come to it, and the stations around it. */
final class StationChecks {
  private final ModelDecl model;
  private final Types types;
  private final Diagnostics diagnostics;

  StationChecks(ModelDecl model, Types types, Diagnostics diagnostics) {
    this.model = model;
    this.types = types;
    this.diagnostics = diagnostics;
  }

  void check() {
    List<StationDecl> stations = model.stations().stream().filter(s -> !s.isResource()).toList();
    boolean forks =
        stations.stream().anyMatch(station -> station.route.makesCopies())
            || model.sources().stream().anyMatch(source -> source.route.makesCopies());
    model.sources().forEach(source -> checkCopies(source.route, source.entityType()));
    boolean merges = stations.stream().anyMatch(station -> station.is("merge"));
    for (StationDecl station : stations) {
      checkLaws(station);
      station.classes.forEach(entity -> checkCopies(station.route, entity.type()));
      checkBlocking(station);
      undoes(station, "join", forks, "a @Route with fork or pieces");
      undoes(station, "split", merges, "a @Service with merge");
      if (station.has("quantum") && station.rule != Discipline.ROUND_ROBIN) {
        idle(
            station,
            "quantum",
            "its discipline is " + station.rule + "; write discipline = Discipline.ROUND_ROBIN");
      }
      boolean preempts = station.policy().preempts() || station.policy().shares();
      if (station.has("preemption")
          && !preempts
          && !station.is("preemptOnShrink")
          && !station.has("uptime")) {
        idle(
            station,
            "preemption",
            "nothing preempts there; give it a preempting discipline, preemptOnShrink or breakdowns");
      }
      if (station.has("discipline")
          && station.policy().order() == Policy.Order.PRIORITY
          && !station.has("orderBy")) {
        checkPriorities(station);
      }
      if (station.has("whenFull") && !station.has("capacity")) {
        idle(station, "whenFull", "it is never full; give it a capacity");
      }
    }
  }

  /** Code may send any subclass, so only a field that is plainly meant as the priority is sure. */
  private void checkPriorities(StationDecl station) {
    List<Element> named =
        model.classes().stream()
            .filter(
                type ->
                    !type.getQualifiedName()
                        .toString()
                        .matches("dev\\.sojourn\\.(Entity|internal\\..*)"))
            .<Element>flatMap(type -> type.getEnclosedElements().stream())
            .filter(member -> member.getSimpleName().contentEquals("priority"))
            .toList();
    if (!named.isEmpty() && named.stream().allMatch(member -> member.getKind().isField())) {
      idle(
          station,
          "discipline",
          "priority is only a field; override it as public int priority() { return priority; }");
    }
  }

  /** The copies of a carrier would all share the one object that it carries. */
  private void checkCopies(RouteDecl route, @Nullable TypeMirror entity) {
    if (route.makesCopies() && entity != null && EntityClass.isPlain(entity)) {
      Element type = types.asElement(entity);
      diagnostics.report(
          SourcePosition.of(type),
          Problem.NEEDS_ENTITY,
          "a route with fork or pieces",
          type.getSimpleName(),
          type.getSimpleName());
    }
  }

  private void checkLaws(StationDecl station) {
    for (EntityDecl entity : station.classes) {
      if (station.lawOf(entity.type(), types) == null) {
        diagnostics.report(
            SourcePosition.of(station.holder().field()),
            Problem.NO_SERVICE_LAW,
            entity.name(),
            station.fullName(),
            entity.name());
      }
    }
  }

  private void checkBlocking(StationDecl station) {
    if (!station.mayBeBlocked) {
      return;
    }
    if (station.route.makesCopies()) {
      for (Destination way : station.route.ways(station.owner())) {
        if (Objects.requireNonNull(way.station()).has("whenFull")) {
          diagnostics.report(way.spot(), Problem.CANNOT_BLOCK, station.fullName(), way.text());
        }
      }
    }
    Call by = station.route.by();
    List<Handler> handlers = model.handlers(station, QueueEvent.DEPARTURE);
    if (by != null && !handlers.isEmpty()) {
      diagnostics.report(
          SourcePosition.of(station.holder().field()),
          Problem.ROUTE_BEFORE_HANDLER,
          station.fullName(),
          by.name(),
          handlers.get(0).call().name(),
          by.name());
    }
  }

  private void undoes(StationDecl station, String attribute, boolean isDone, String doer) {
    if (station.is(attribute) && !isDone) {
      diagnostics.report(
          spot(station, attribute), Problem.NOTHING_TO_UNDO, station.fullName(), attribute, doer);
    }
  }

  private void idle(StationDecl station, String attribute, String reason) {
    diagnostics.report(
        spot(station, attribute), Problem.NO_EFFECT, attribute, station.fullName(), reason);
  }

  private static SourcePosition spot(StationDecl station, String attribute) {
    return Objects.requireNonNull(station.giving(attribute)).spot(attribute);
  }
}
