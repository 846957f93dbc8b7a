package dev.sojourn.internal.experiment.plan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What to measure in the runs of one point.
 *
 * @param metrics patterns; none for every metric
 * @param statistics what is asked of each pattern, besides its mean
 * @param sensitive patterns of the metrics whose sensitivity is asked for
 * @param window the length of each transient mean; 0 for none
 * @param curves whether to keep what a report draws
 */
public record Measures(
    List<String> metrics,
    Map<String, List<String>> statistics,
    List<Target> targets,
    List<String> sensitive,
    double window,
    boolean curves)
    implements Serializable {

  /** The same metrics, with only their means. */
  public Measures plain() {
    return new Measures(named(), Map.of(), List.of(), List.of(), 0, false);
  }

  /** The patterns to measure: those chosen, and any that another option needs. None for all. */
  public List<String> named() {
    if (metrics.isEmpty()) {
      return metrics;
    }
    List<String> named = new ArrayList<>(metrics);
    named.addAll(statistics.keySet());
    named.addAll(sensitive);
    for (Target target : targets) {
      named.add(target.metric());
      Map.Entry<String, String> derived = Statistics.split(target.metric());
      if (derived != null) {
        named.add(derived.getKey());
      }
    }
    return named;
  }
}
