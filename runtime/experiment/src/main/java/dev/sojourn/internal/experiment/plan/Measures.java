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
 * @param byArrival whether a wait counts in the window in which it began
 * @param curves whether to keep what a report draws
 */
public record Measures(
    List<String> metrics,
    Map<String, List<String>> statistics,
    List<Target> targets,
    List<String> sensitive,
    double window,
    boolean byArrival,
    boolean curves)
    implements Serializable {
  public static final int MOST_WINDOWS = 10_000;

  /** The same metrics, with only their means. */
  public Measures plain() {
    List<String> means = new ArrayList<>();
    for (String pattern : named()) {
      Map.Entry<String, String> derived = Statistics.split(pattern);
      means.add(derived == null ? pattern : derived.getKey());
    }
    return new Measures(means, Map.of(), List.of(), List.of(), 0, false, false);
  }

  /** The same metrics and statistics, of the whole run only. */
  public Measures whole() {
    return new Measures(metrics, statistics, targets, sensitive, 0, false, false);
  }

  /** The patterns to report: those chosen, and any that another option needs. None for all. */
  public List<String> named() {
    if (metrics.isEmpty()) {
      return metrics;
    }
    List<String> named = mentioned();
    named.addAll(statistics.keySet());
    for (Target target : targets) {
      Map.Entry<String, String> derived = Statistics.split(target.metric());
      if (derived != null) {
        named.add(derived.getKey());
      }
    }
    return named;
  }

  /** The patterns that may name a statistic, as {@code link.wait.p99} does, and so ask for it. */
  public List<String> mentioned() {
    List<String> mentioned = new ArrayList<>(metrics);
    mentioned.addAll(sensitive);
    for (Target target : targets) {
      mentioned.add(target.metric());
    }
    return mentioned;
  }
}
