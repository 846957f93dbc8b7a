package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.plan.Target;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Matches the names in an experiment's options with the metrics that a model turns out to have. */
final class Requests {
  private Requests() {}

  /**
   * The statistics asked of each metric. A name that matches nothing is refused.
   *
   * @param replicated whether there are replications, over which a total has a distribution
   */
  static Map<String, List<String>> resolve(
      Measures measures, List<Meter> meters, boolean replicated) {
    Map<String, List<String>> asked = new LinkedHashMap<>();
    if (measures.metrics().isEmpty() && !asksForMore(measures) && measures.sensitive().isEmpty()) {
      return asked;
    }
    List<String> names = meters.stream().map(Meter::name).toList();
    Names.requireEach(measures.metrics(), names);
    Names.requireEach(measures.sensitive(), names);
    Map<String, List<String>> patterns = new LinkedHashMap<>(measures.statistics());
    for (Target target : measures.targets()) {
      List<String> matches = target.among(names);
      Map.Entry<String, String> derived = Statistics.split(target.metric());
      if (matches.isEmpty() && derived != null) {
        if (Statistics.isExtreme(target.metric())) {
          throw new BadInput(
              target.metric()
                  + " has no interval, so no precision can be asked of it; ask it of a quantile, such as "
                  + derived.getKey()
                  + ".p99");
        }

        Statistics.add(patterns, derived.getKey(), List.of(derived.getValue()));
      } else if (matches.isEmpty()) {
        throw new BadInput(Names.unknown(target.metric(), names));
      }
      for (int i = 0; !replicated && i < names.size(); i++) {
        if (meters.get(i).kind() == Kind.FINAL && matches.contains(names.get(i))) {
          throw new BadInput(
              names.get(i)
                  + " is read once, at the end of a run, so one long run gives it no interval; use --method replications to reach a precision");
        }
      }
    }
    Names.requireEach(patterns.keySet(), names);
    patterns.forEach((pattern, statistics) -> add(asked, pattern, statistics, meters, replicated));
    return asked;
  }

  static boolean asksForMore(Measures measures) {
    return !measures.statistics().isEmpty() || !measures.targets().isEmpty();
  }

  /** Whether a metric's distribution may be asked for, to judge before all the names are known. */
  static boolean mayAsk(Measures measures, String metric) {
    for (Target target : measures.targets()) {
      Map.Entry<String, String> derived = Statistics.split(target.metric());
      if (derived != null && Names.matches(derived.getKey(), metric)) {
        return true;
      }
    }
    return Names.matchesAny(measures.statistics().keySet(), metric);
  }

  private static void add(
      Map<String, List<String>> asked,
      String pattern,
      List<String> statistics,
      List<Meter> meters,
      boolean replicated) {
    boolean found = false;
    for (Meter meter : meters) {
      boolean total =
          (meter.kind() == Kind.FINAL && Names.isMeant(pattern, meter.name()))
              || (meter.kind() == Kind.COUNT
                  && pattern.endsWith(meter.name().substring(meter.name().lastIndexOf('.') + 1)));
      if (Names.matches(pattern, meter.name()) && (meter.tap() != null || (total && replicated))) {
        Statistics.add(asked, meter.name(), statistics);
        found = true;
      }
    }
    if (!found) {
      throw new BadInput(
          pattern
              + " has no single observations, so it has no "
              + statistics.get(0)
              + "; ask it of a wait, a sojourn, a size, a state variable or a tally or, with replications, of a count or a @Metric");
    }
  }
}
