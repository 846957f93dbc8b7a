package dev.sojourn.internal.experiment.measure;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Sketch;
import dev.sojourn.internal.experiment.stats.Spread;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.fault.BadInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The distributions of some metrics, in a bounded number of independent sections. */
public final class Sections {
  /** Fewer values than this make no histogram worth drawing unasked. */
  private static final int FEWEST_DRAWN = 20;

  private final Map<String, List<Sketch>> sections = new LinkedHashMap<>();

  private final boolean consecutive;

  /** {@code consecutive} sections follow each other in one run. */
  public Sections(boolean consecutive) {
    this.consecutive = consecutive;
  }

  public void add(int section, Map<String, Sketch> sketches) {
    for (Map.Entry<String, Sketch> sketch : sketches.entrySet()) {
      List<Sketch> list = sections.computeIfAbsent(sketch.getKey(), name -> new ArrayList<>());
      while (list.size() <= section) {
        list.add(new Sketch());
      }
      if (list.get(section).count() == 0) {
        list.set(section, sketch.getValue().copy());
      } else {
        list.get(section).addAll(sketch.getValue());
      }
    }
  }

  /** One statistic of a single run's values. */
  public static double value(Sketch sketch, String statistic) {
    if (statistic.equals("sd")) {
      return sketch.deviation();
    }
    return sketch.quantile(
        Statistics.isQuantile(statistic)
            ? Statistics.share(statistic)
            : statistic.equals("max") ? 1 : 0);
  }

  /** One statistic, other than a histogram or a share. */
  public static Estimate estimate(Spread spread, String statistic) {
    if (Statistics.isQuantile(statistic)) {
      return spread.quantile(Statistics.share(statistic));
    }
    return statistic.equals("sd") ? spread.deviation() : spread.extreme(statistic.equals("max"));
  }

  Spread spread(String metric, Student student) {
    return new Spread(sections.getOrDefault(metric, List.of()), student);
  }

  /** A statistic here less that of runs on the same random numbers, in the same sections. */
  public Estimate less(Sections base, String metric, String statistic, Student student) {
    Spread one = spread(metric, student);
    Spread other = base.spread(metric, student);
    Estimate own = estimate(one, statistic);
    Estimate others = estimate(other, statistic);
    double share = Statistics.isQuantile(statistic) ? Statistics.share(statistic) : Double.NaN;
    double[] errors = one.errors(share);
    double[] theirs = Arrays.copyOf(other.errors(share), errors.length);
    Ratio paired = new Ratio();
    for (int i = 0; i < errors.length; i++) {
      paired.add((errors[i] - theirs[i]) * errors.length, 1);
    }
    boolean known = !Double.isNaN(own.halfWidth() + others.halfWidth());
    return student.estimate(
        own.mean() - others.mean(), known ? paired.standardError() : Double.NaN, own.n());
  }

  /** Joins neighbours, two by two. */
  public void halve() {
    for (List<Sketch> list : sections.values()) {
      for (int i = 0; i + 1 < list.size(); i++) {
        list.get(i).addAll(list.remove(i + 1));
      }
    }
  }

  /** Adds to a result what was asked of one metric. */
  public void fill(
      PointResult result,
      String metric,
      Layout layout,
      Measures measures,
      Student student,
      Tails tails) {
    List<String> statistics = layout.statistics().get(metric);
    if (statistics == null) {
      return;
    }
    Spread spread =
        new Spread(
            sections.getOrDefault(metric, List.of()), student, consecutive, tails.ofShares(metric));
    for (String statistic : statistics) {
      String name = metric + "." + statistic;
      if (statistic.equals(Statistics.HISTOGRAM)) {
        result.histograms.put(metric, spread.histogram());
      } else if (layout.names().contains(name)) {
        throw new BadInput(
            "the "
                + statistic
                + " of "
                + metric
                + " would have the name of the model's own "
                + name
                + "; rename that one");
      } else if (Statistics.isQuantile(statistic)) {
        double share = Statistics.share(statistic);
        result.metrics.put(name, spread.quantile(share));
        if (spread.count() > 0 && !spread.hasEnoughFor(share)) {
          result.warnings.add(
              name
                  + " has no interval: "
                  + spread.count()
                  + " values leave too few beyond it; run longer, or more replications");
        } else if (spread.restsOnFewBursts(share)) {
          result.warnings.add(
              "the values beyond "
                  + name
                  + " come in too few bursts for its interval to hold; run longer, or use --precision");
        }
      } else if (statistic.equals("sd") && !tails.hasVariance(metric)) {
        Estimate seen = spread.deviation();
        result.metrics.put(
            name, new Estimate(seen.mean(), Double.NaN, seen.n()).with(Tails.STABLE_INDEX, 1));
        result.warnings.add(
            "heavy tail: the variance of "
                + metric
                + " does not exist, so "
                + name
                + " grows with the run, and has no interval");
      } else {
        result.metrics.put(name, estimate(spread, statistic));
      }
    }
    boolean asked = statistics.contains(Statistics.HISTOGRAM);
    if (measures.curves() && spread.count() >= (asked ? 1 : FEWEST_DRAWN)) {
      result.curves.histograms.put(metric, spread.histogram());
      if (spread.holdsOnlyWholeNumbers()) {
        result.curves.whole.add(metric);
      }
    }
  }
}
