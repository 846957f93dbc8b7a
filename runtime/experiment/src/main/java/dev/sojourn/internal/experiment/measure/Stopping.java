package dev.sojourn.internal.experiment.measure;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.plan.Target;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.fault.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Compares a result with the precision that was asked for. */
public final class Stopping {
  /** An error that is estimated from few values may be low, so the aim is beyond the target. */
  private static final double MARGIN = 1.15;

  private static final double MOST_GROWTH = 8;

  private final List<String> misses = new ArrayList<>();
  private final List<String> hopeless = new ArrayList<>();
  private double shortfall;

  public Stopping(List<Target> targets, PointResult result) {
    for (Target target : targets) {
      if (target.paired() && result.differences.isEmpty()) {
        // This point is the base.
        continue;
      }
      Map<String, Estimate> estimates = target.paired() ? result.differences : result.metrics;
      List<String> metrics = target.among(estimates.keySet());
      if (metrics.isEmpty()) {
        shortfall = Double.POSITIVE_INFINITY;
        misses.add(target.metric() + " was never observed");
      }
      for (String metric : metrics) {
        Estimate estimate = target.paired() ? result.difference(metric) : result.estimate(metric);
        double goal = target.halfWidth(estimate.mean());
        if (Tails.hasNoMean(result.estimate(metric))) {
          hopeless.add(metric);
        } else if (!(estimate.halfWidth() <= goal)) {
          double factor = Math.pow(estimate.halfWidth() / goal, 2);
          shortfall = Math.max(shortfall, Double.isNaN(factor) ? Double.POSITIVE_INFINITY : factor);
          misses.add(
              miss(
                  (target.paired() ? "the difference in " : "") + metric,
                  target,
                  estimate,
                  factor));
        }
      }
    }
  }

  /** Whether every target is met that can be. */
  public boolean isMet() {
    return misses.isEmpty();
  }

  /** How many times as much data to have at the next look. */
  public double growth() {
    return Math.min(MOST_GROWTH, MARGIN * shortfall);
  }

  /** Marks a result with whether it met its targets, and says so if the {@code end} came first. */
  public void report(PointResult result, String end, String remedy) {
    result.precisionMet = isMet() && hopeless.isEmpty();
    if (!hopeless.isEmpty()) {
      result.warnings.add(
          "no run can reach a precision for "
              + Words.list(hopeless)
              + ", which has no finite value");
    }
    for (String miss : result.partial ? List.<String>of() : misses) {
      result.warnings.add(end + " before the precision was reached: " + miss + "; " + remedy);
    }
  }

  private static String miss(String metric, Target target, Estimate estimate, double factor) {
    if (!Double.isFinite(factor)) {
      return metric
          + (estimate.mean() == 0 && target.relative()
              ? " is 0, which has no relative error"
              : " has no interval");
    }
    return metric
        + " is within "
        + (target.relative()
            ? Digits.percent(estimate.relativeError(), 2)
                + ", not "
                + Digits.percent(target.error(), 6)
            : Digits.of(estimate.halfWidth(), 2) + ", not " + Words.number(target.error()))
        + ", and needs about "
        + Digits.of(factor, 2)
        + " times as much";
  }
}
