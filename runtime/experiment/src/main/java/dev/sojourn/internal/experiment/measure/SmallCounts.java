package dev.sojourn.internal.experiment.measure;

import dev.sojourn.Estimate;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.ArrayList;
import java.util.List;

/** Bounds what was never seen, and warns of what was seen too seldom for its interval to hold. */
public final class SmallCounts {
  public static final String UPPER_BOUND = "upperBound";

  private static final int ENOUGH_EVENTS = 50;
  private static final double RARE = 0.05;
  private static final int MANY_ZEROS = 100;

  private final double confidence;
  private final List<String> unseen = new ArrayList<>();
  private final List<String> seldom = new ArrayList<>();
  private String firstUnseen = "";
  private String firstSeldom = "";

  public SmallCounts(double confidence) {
    this.confidence = confidence;
  }

  /**
   * The estimate, with a bound in place of 0 ± 0.
   *
   * @param trials the arrivals of a loss, the observations of a mean, or the runs of a count
   */
  public Estimate check(Layout layout, String metric, Kind kind, Estimate estimate, double trials) {
    double events = estimate.mean() * trials;
    if (kind == Kind.PROPORTION && events > 0 && events < ENOUGH_EVENTS && estimate.mean() < RARE) {
      if (seldom.isEmpty()) {
        firstSeldom =
            metric
                + " rests on too few rare events, "
                + Digits.of(events, 2)
                + " in "
                + Digits.of(trials, 3);
      }
      seldom.add(metric);
    }
    // The greatest rate at which seeing nothing is as likely as the interval is to be wrong.
    double rate = -Math.log1p(-confidence) / trials;
    boolean mayBeShare = kind == Kind.MEAN && trials >= MANY_ZEROS && !isDuration(metric);
    if (mayBeShare && estimate.mean() == 1 && estimate.halfWidth() == 0) {
      // A tally of successes that saw no failure.
      return new Estimate(1, -Math.expm1(-rate), estimate.n(), estimate.details());
    }
    if (events != 0 || estimate.halfWidth() > 0) {
      return estimate;
    }
    if (kind == Kind.COUNT) {
      return metric.endsWith(".drops") && layout.isLimited(metric)
          ? bounded(estimate, rate)
          : estimate;
    }
    if (kind != Kind.PROPORTION && !mayBeShare) {
      return estimate;
    }
    double bound = -Math.expm1(-rate);
    if (mayBeShare || layout.isLimited(metric)) {
      if (unseen.isEmpty()) {
        firstUnseen =
            metric
                + " saw no "
                + (mayBeShare ? "value but 0" : "loss")
                + " in "
                + Digits.of(trials, 3)
                + (mayBeShare ? " observations" : " arrivals")
                + ", which gives only an upper bound of "
                + Digits.of(bound, 2)
                + " on its chance";
      }
      unseen.add(metric);
    }
    return bounded(estimate, bound);
  }

  public void warn(List<String> warnings) {
    if (!unseen.isEmpty()) {
      warnings.add(
          firstUnseen
              + others(unseen)
              + "; rare events that come in bursts may exceed the bound, so run longer, or use --rare "
              + unseen.get(0)
              + " or solve");
    }
    if (!seldom.isEmpty()) {
      warnings.add(
          firstSeldom
              + others(seldom)
              + "; its interval may be too narrow, so run longer, or use --precision");
    }
  }

  private static Estimate bounded(Estimate zero, double bound) {
    double halfWidth = Double.isNaN(zero.halfWidth()) ? Double.NaN : bound;
    return new Estimate(0, halfWidth, zero.n(), zero.details()).with(UPPER_BOUND, bound);
  }

  /** Nobody having waited is common, and is no rare event that the model was built to count. */
  static boolean isDuration(String metric) {
    return metric.endsWith(".wait") || metric.endsWith(".sojourn") || metric.endsWith(".lifetime");
  }

  private static String others(List<String> metrics) {
    return metrics.size() == 1
        ? ""
        : " (likewise " + Words.list(metrics.subList(1, metrics.size())) + ")";
  }
}
