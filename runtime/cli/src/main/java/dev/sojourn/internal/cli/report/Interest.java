package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.experiment.plan.Target;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.observe.DeclaredNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Guesses which metrics a reader wants first: targets, the model's own, then delays and losses. */
final class Interest {
  private static final List<String> USUAL =
      List.of(
          "wait",
          "loss",
          "lifetime",
          "utilization",
          "size",
          "throughput",
          "sojourn",
          "waiting",
          "reneges",
          "drops",
          "departures",
          "arrivals",
          "count",
          "unfinished",
          "aborted",
          "balks");

  private Interest() {}

  /** The names of all metrics. Those that are never anything but 0 come last. */
  static List<String> order(List<PointResult> points, List<Target> targets) {
    Map<String, Double> largest = new LinkedHashMap<>();
    for (PointResult point : points) {
      point.metrics.forEach(
          (name, e) ->
              largest.merge(name, Double.isNaN(e.mean()) ? 0 : Math.abs(e.mean()), Math::max));
    }
    List<String> names = new ArrayList<>(largest.keySet());
    names.sort(Comparator.comparingDouble(name -> -largest.getOrDefault(name, 0.0)));
    // The largest of each kind comes before the second largest of any, so bottlenecks lead.
    Map<String, Integer> turns = new HashMap<>();
    Map<String, Long> ranks = new HashMap<>();
    for (String name : names) {
      int kind = name.contains(".") ? USUAL.indexOf(name.substring(name.lastIndexOf('.') + 1)) : -1;
      long turn = turns.merge(kind < 0 ? DeclaredNames.of(name) : "." + kind, 1, Integer::sum);
      long minor =
          largest.getOrDefault(name, 0.0) == 0 ? 2 : kind >= USUAL.indexOf("waiting") ? 1 : 0;
      ranks.put(name, (minor << 48) + (turn << 8) + kind);
    }
    targets.forEach(target -> target.among(names).forEach(name -> ranks.put(name, 0L)));
    return largest.keySet().stream()
        .sorted(Comparator.comparingLong(name -> ranks.getOrDefault(name, 0L)))
        .toList();
  }
}
