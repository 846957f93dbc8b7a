package dev.sojourn.processor.check;

import dev.sojourn.internal.station.QueueRules;
import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.scheme.Filled;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;

/** No two members of a scope may give the same name to a metric, a parameter or a stream. */
final class NameChecks {
  private final Diagnostics diagnostics;
  private final Map<String, String> places = new HashMap<>(Map.of("exit", "the end of a route"));
  private final Map<String, String> metrics = new HashMap<>();
  private final Map<String, String> params = new HashMap<>();

  NameChecks(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  void check(Scope scope) {
    if (scope.self != null) {
      for (String name :
          List.of(
              "arrivals",
              "departures",
              "drops",
              "reneges",
              "loss",
              "throughput",
              "wait",
              "sojourn",
              "size",
              "waiting",
              "utilization",
              "balks",
              "blocked")) {
        metrics.put(name, "a metric of every station");
      }
      for (String name : List.of("capacity", "servers", "dist", "rate", "mean", "weights")) {
        params.put(name, "a parameter of every station");
      }
      QueueRules.ATTRIBUTES.forEach(name -> params.put(name, "a parameter of every station"));
    }
    if (scope.asOwner().isArray()) {
      params.put("copies", "the length of the array");
    }
    scope.stations.stream()
        .filter(station -> !station.isScope())
        .forEach(station -> take(places, station.name(), station.holder().field(), "a station"));
    scope.parts.forEach(p -> take(places, Objects.requireNonNull(p.holder()).field(), "a part"));
    places.remove("exit");
    scope.places.forEach(place -> take(places, place.holder().field(), "a " + place.kind().type));
    scope.sources.forEach(source -> take(places, source.attrs().spot().element(), "a source"));
    scope.ticks.forEach(tick -> take(places, tick.call().method(), "a tick"));
    scope.filled.stream()
        .filter(filled -> filled.kind() == Filled.Kind.TALLY)
        .forEach(tally -> take(metrics, tally.name(), scope.element(), "a Tally"));
    scope.filled.stream()
        .filter(filled -> filled.kind() == Filled.Kind.COUNTER)
        .forEach(counter -> take(places, counter.name(), scope.element(), "a Counter"));
    scope.states.forEach(state -> take(metrics, state.field(), "a state variable"));
    scope.levels.forEach(level -> take(metrics, level.variable.field(), "a level"));
    scope.thresholds.forEach(event -> take(places, event.routine().method(), "a threshold"));
    scope.metrics.forEach(metric -> take(metrics, metric.method(), "a metric"));
    scope.params.forEach(param -> take(params, param.field(), "a parameter"));
  }

  private void take(Map<String, String> taken, Element element, String what) {
    take(taken, element.getSimpleName().toString(), element, what);
  }

  private void take(Map<String, String> taken, String name, Element element, String what) {
    String owner = taken.putIfAbsent(name, what);
    if (owner != null) {
      diagnostics.report(SourcePosition.of(element), Problem.DUPLICATE_NAME, name, owner);
    }
  }
}
