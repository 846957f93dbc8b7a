package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.result.Optimum;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.observe.DeclaredNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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

  private static final Pattern STATISTIC =
      Pattern.compile("(.+?)\\.(?:(p\\d[\\d.]*|within.*)|sd|min|max)");
  private static final long MINOR = 1L << 48;
  private static final int MOST_TAILS = 2;

  private Interest() {}

  /** The names of all metrics. Those that are never anything but 0 come last. */
  static List<String> order(List<PointResult> points, Plan plan, @Nullable Optimum optimum) {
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
    List<Matcher> statistics =
        names.stream()
            .map(STATISTIC::matcher)
            .filter(each -> each.matches() && largest.containsKey(each.group(1)))
            .toList();
    statistics.forEach(each -> ranks.put(each.group(), MINOR));
    for (String name : names) {
      if (ranks.containsKey(name)) {
        continue;
      }
      int kind = name.contains(".") ? USUAL.indexOf(name.substring(name.lastIndexOf('.') + 1)) : -1;
      long turn = turns.merge(kind < 0 ? DeclaredNames.of(name) : "." + kind, 1, Integer::sum);
      long minor =
          largest.getOrDefault(name, 0.0) == 0 ? 2 : kind >= USUAL.indexOf("waiting") ? 1 : 0;
      ranks.put(name, minor * MINOR + (turn << 8) + kind);
    }
    // A metric whose tail was asked for leads, with its highest quantile or its service level.
    Set<String> led = new HashSet<>();
    for (Matcher each : statistics) {
      if (each.group(2) != null && led.size() < MOST_TAILS && led.add(each.group(1))) {
        ranks.put(each.group(1), 2L * led.size());
        ranks.put(each.group(), 2L * led.size() + 1);
      }
    }
    // What the user asked about comes before all.
    if (optimum != null) {
      optimum.limits().forEach(limit -> ranks.put(limit.metric(), 0L));
      ranks.put(optimum.objective(), -1L);
    }
    ranks.put(plan.rare, -1L);
    plan.targets.forEach(target -> target.among(names).forEach(name -> ranks.put(name, 0L)));
    return largest.keySet().stream()
        .sorted(Comparator.comparingLong(name -> ranks.getOrDefault(name, 0L)))
        .toList();
  }
}
