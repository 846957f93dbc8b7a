package dev.sojourn.internal.experiment.stats;

import java.util.List;

/** Hill's estimate of how heavy the upper tail of a metric's stretches is. */
public final class Hill {
  private static final int FEWEST = 32;

  /** The top twentieth is taken for the tail. */
  private static final int ONE_IN = 20;

  private Hill() {}

  /**
   * The tail's index, if it is below 2 beyond doubt, so that there is no variance; else infinity.
   *
   * @param tests how many metrics are looked at
   */
  public static double index(List<Pairs> runs, int tests) {
    double[] sorted = Pairs.sortedResiduals(runs);
    int top = sorted.length / ONE_IN;
    int filled = 0;
    for (Pairs run : runs) {
      filled += run.filled();
    }
    // Among stretches that are mostly empty, any event looks like a far value.
    if (top < FEWEST || filled < 0.9 * sorted.length) {
      return Double.POSITIVE_INFINITY;
    }
    double median = sorted[sorted.length / 2];
    double threshold = sorted[sorted.length - 1 - top] - median;
    double sum = 0;
    double squares = 0;
    for (int i = sorted.length - top; i < sorted.length; i++) {
      double log = StrictMath.log((sorted[i] - median) / threshold);
      sum += log;
      squares += log * log;
    }
    double mean = sum / top;
    // Far values of one size, as outages give, are no tail: a power's logarithms spread as widely
    // as their mean.
    boolean spreads = squares / top > 1.5 * mean * mean;
    double doubt = (1 + Math.sqrt(2 * StrictMath.log(Math.max(5, tests)))) / Math.sqrt(top);
    return threshold > 0 && spreads && mean > 0.5 * (1 + doubt)
        ? 1 / mean
        : Double.POSITIVE_INFINITY;
  }
}
