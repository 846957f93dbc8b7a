package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.plan.Target;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Matches the names in an experiment's options with the metrics that a model turns out to have. */
final class Requests {
  private final Measures measures;
  private final boolean replicated;

  /** Until the metrics are known, it holds every statistic that a name might be asking for. */
  private Map<String, List<String>> patterns;

  /** {@code replicated} if there are replications, over which a total has a distribution. */
  Requests(Measures measures, boolean replicated) {
    this.measures = measures;
    this.replicated = replicated;
    patterns = patterns(List.of());
  }

  boolean isEmpty() {
    return patterns.isEmpty();
  }

  /** What is asked of a metric with single observations. */
  List<String> of(String metric) {
    return of(metric, Kind.MEAN, true);
  }

  /** What is asked of a metric, and can be. */
  List<String> of(Meter meter) {
    return of(meter.name(), meter.kind(), meter.tap() != null);
  }

  private List<String> of(String metric, Kind kind, boolean observed) {
    if (patterns.isEmpty()) {
      return List.of();
    }
    Set<String> asked = new LinkedHashSet<>();
    for (Map.Entry<String, List<String>> pattern : patterns.entrySet()) {
      if (applies(pattern.getKey(), metric, kind, observed)) {
        asked.addAll(pattern.getValue());
      }
    }
    return List.copyOf(asked);
  }

  private boolean applies(String pattern, String metric, Kind kind, boolean observed) {
    boolean total =
        (kind == Kind.FINAL && Names.isMeant(pattern, metric))
            || (kind == Kind.COUNT
                && pattern.endsWith(metric.substring(metric.lastIndexOf('.') + 1)));
    return Names.matches(pattern, metric) && (observed || (total && replicated));
  }

  /**
   * Refuses a name that matches nothing, once the model has started.
   *
   * @param keyed the pooled metrics whose keys are made as the model runs
   */
  void resolve(List<Meter> meters, List<String> keyed) {
    List<String> mentioned = measures.mentioned();
    if (mentioned.isEmpty() && patterns.isEmpty()) {
      return;
    }
    List<String> names = new ArrayList<>();
    for (Meter meter : meters) {
      names.add(meter.name());
    }
    patterns = patterns(names);
    mentioned.addAll(patterns.keySet());
    for (String pattern : mentioned) {
      if (Statistics.split(pattern) == null && !Names.matchesSome(Names.pooled(pattern), keyed)) {
        Names.requireEach(List.of(pattern), names);
      }
    }
    for (Target target : measures.targets()) {
      check(target, meters, target.among(names));
    }
    for (Map.Entry<String, List<String>> pattern : patterns.entrySet()) {
      boolean found = Names.matchesSome(Names.pooled(pattern.getKey()), keyed);
      for (Meter meter : meters) {
        found |= applies(pattern.getKey(), meter.name(), meter.kind(), meter.tap() != null);
      }
      if (!found) {
        throw new BadInput(
            pattern.getKey()
                + " has no single observations, so it has no "
                + pattern.getValue().get(0)
                + "; ask it of a wait, a sojourn, a size, a state variable or a tally or, with replications, of a count or a @Metric");
      }
    }
  }

  private void check(Target target, List<Meter> meters, List<String> matches) {
    Map.Entry<String, String> derived = Statistics.split(target.metric());
    if (matches.isEmpty() && derived != null && Statistics.isExtreme(target.metric())) {
      throw new BadInput(
          target.metric()
              + " has no interval, so no precision can be asked of it; ask it of a quantile, such as "
              + derived.getKey()
              + ".p99");
    }
    for (Meter meter : replicated ? List.<Meter>of() : meters) {
      if (meter.kind() == Kind.FINAL && matches.contains(meter.name())) {
        throw new BadInput(
            meter.name()
                + " is read once, at the end of a run, so one long run gives it no interval; use --method replications to reach a precision");
      }
    }
  }

  /** A name that is the model's own asks for no statistic, whatever it ends in. */
  private Map<String, List<String>> patterns(List<String> names) {
    Map<String, List<String>> all = new LinkedHashMap<>(measures.statistics());
    for (String name : measures.mentioned()) {
      Map.Entry<String, String> derived = Statistics.split(name);
      if (derived != null && !Names.matchesSome(name, names)) {
        Statistics.add(all, derived.getKey(), List.of(derived.getValue()));
      }
    }
    return all;
  }
}
