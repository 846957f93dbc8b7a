package dev.sojourn.internal.experiment.plan;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * A precision to reach before stopping.
 *
 * @param metric a name or a pattern
 * @param error the greatest half-width: a share of the mean if {@code relative}
 * @param paired whether it is about the difference from the base of a comparison
 */
public record Target(String metric, double error, boolean relative, boolean paired)
    implements Serializable {
  public Target(String metric, double error, boolean relative) {
    this(metric, error, relative, false);
  }

  /** The half-width that meets this target at a mean. */
  public double halfWidth(double mean) {
    return relative ? error * Math.abs(mean) : error;
  }

  /** Which of the names it is about. */
  public List<String> among(Collection<String> names) {
    if (names.contains(metric)) {
      return List.of(metric);
    }
    List<String> matches = new ArrayList<>();
    for (String name : names) {
      if (Names.matches(metric, name)
          && Names.isMeant(metric, name)
          && !Statistics.isExtreme(name)) {
        matches.add(name);
      }
    }
    return matches;
  }

  /** The same, with the metric that a statistic is taken of standing for the statistic. */
  public List<String> sources(Collection<String> names) {
    List<String> matches = among(names);
    Map.Entry<String, String> derived = Statistics.split(metric);
    return matches.isEmpty() && derived != null
        ? new Target(derived.getKey(), error, relative).among(names)
        : matches;
  }
}
