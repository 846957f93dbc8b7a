package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.page.Blocks;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.experiment.result.Findings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An array whose labels name the two ends of links, as a map for each of its metrics. */
final class TopologyMaps {
  private static final Pattern ENDS = Pattern.compile("(.+?)-?>([^>]+)|([^-]+)-([^-]+)");
  private static final int MOST_NODES = 80;
  private static final int MOST_LINKS = 400;
  private static final int MOST_MAPS = 6;

  private TopologyMaps() {}

  static List<Data> of(Findings findings, Collection<List<KeyedMetric>> arrays, SizeBudget budget) {
    List<Data> maps = new ArrayList<>();
    for (List<KeyedMetric> array : arrays) {
      List<KeyedMetric> metrics = new ArrayList<>(array);
      // A tally's keys may be ranges, such as 10-20 and 20-30.
      metrics.removeIf(KeyedMetric::isBare);
      metrics.sort(Comparator.comparing(metric -> !metric.name().endsWith(".utilization")));
      for (KeyedMetric metric : budget.first(metrics, MOST_MAPS)) {
        map(metric, findings.unitOf(metric.pooled())).ifPresent(maps::add);
      }
    }
    return maps.isEmpty()
        ? List.of()
        : List.of(Blocks.figures(maps).with("first", 2).with("across", 2));
  }

  private static Optional<Data> map(KeyedMetric metric, String unit) {
    List<String> keys = List.copyOf(metric.byKey().keySet());
    Map<String, Integer> nodes = new LinkedHashMap<>();
    List<List<Integer>> links = new ArrayList<>();
    for (String key : keys) {
      Matcher ends = ENDS.matcher(key);
      if (!ends.matches()) {
        return Optional.empty();
      }
      int first = ends.group(1) == null ? 3 : 1;
      links.add(
          Stream.of(ends.group(first), ends.group(first + 1))
              .map(name -> nodes.computeIfAbsent(name, absent -> nodes.size()))
              .toList());
    }
    if (nodes.size() > MOST_NODES || links.size() > MOST_LINKS || !leadOn(links)) {
      return Optional.empty();
    }
    return Optional.of(
        EstimateData.of(metric.name(), unit, metric.at(keys))
            .with("type", "topology")
            .with("names", keys)
            .with("nodes", List.copyOf(nodes.keySet()))
            .with("links", links));
  }

  /** Whether some link starts where another ends. Labels such as rack-1 and rack-2 are no links. */
  private static boolean leadOn(List<List<Integer>> links) {
    Set<Integer> starts = links.stream().map(link -> link.get(0)).collect(Collectors.toSet());
    return links.stream()
        .anyMatch(link -> !link.get(0).equals(link.get(1)) && starts.contains(link.get(1)));
  }
}
