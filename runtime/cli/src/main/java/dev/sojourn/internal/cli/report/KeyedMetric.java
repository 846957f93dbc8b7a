package dev.sojourn.internal.cli.report;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.result.PointResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * One metric of each copy in an array, or of each key of a {@code Tallies}.
 *
 * @param pooled its name with {@code all} for the key
 */
record KeyedMetric(String pooled, Map<String, Estimate> byKey) {
  private static final Pattern BETWEEN_KEYS = Pattern.compile("][^\\[]*\\[");

  /** Those of a point that have something to compare, by their array and in order of interest. */
  static Map<String, List<KeyedMetric>> of(PointResult point, List<String> order) {
    Map<String, KeyedMetric> all = new HashMap<>();
    point.metrics.forEach(
        (name, value) -> {
          if (Names.isOfCopy(name)) {
            all.computeIfAbsent(
                    Names.pooled(name), pooled -> new KeyedMetric(pooled, new LinkedHashMap<>()))
                .byKey
                .put(key(name), value);
          }
        });
    Map<String, List<KeyedMetric>> arrays = new LinkedHashMap<>();
    for (int i = 0; i < order.size() && !all.isEmpty(); i++) {
      KeyedMetric metric = all.remove(Names.pooled(order.get(i)));
      if (metric != null
          && metric.byKey.size() > 1
          && EstimateData.showSomething(metric.byKey.values())) {
        arrays.computeIfAbsent(metric.array(), array -> new ArrayList<>()).add(metric);
      }
    }
    return arrays;
  }

  private static String key(String name) {
    String inside = name.substring(name.indexOf('[') + 1, name.lastIndexOf(']'));
    return inside.indexOf(']') < 0 ? inside : BETWEEN_KEYS.matcher(inside).replaceAll(", ");
  }

  String name() {
    return Names.withoutIndices(pooled);
  }

  private String array() {
    return Names.withoutIndices(pooled.substring(0, pooled.lastIndexOf(']') + 1));
  }

  /** Whether it is a tally's or a variable's, or a statistic of one, and so no station's. */
  boolean isBare() {
    Map.Entry<String, String> derived = Statistics.split(pooled);
    return (derived == null ? pooled : derived.getKey()).endsWith("]");
  }

  /** Numbers rise; other keys keep the model's order. */
  List<String> keys() {
    List<String> keys = new ArrayList<>(byKey.keySet());
    if (hasNumbers()) {
      keys.sort(Comparator.comparingDouble(SweepAxis::number));
    }
    return keys;
  }

  boolean hasNumbers() {
    return byKey.keySet().stream().allMatch(key -> Double.isFinite(SweepAxis.number(key)));
  }

  Estimate at(String key) {
    return byKey.getOrDefault(key, EstimateData.NONE);
  }

  List<Estimate> at(List<String> keys) {
    return keys.stream().map(this::at).toList();
  }
}
