package dev.sojourn.internal.experiment.stats;

import java.util.Arrays;

/** The two sums of one metric in consecutive stretches of a run. */
public final class Pairs {
  private final double[] xs;
  private final double[] ys;

  public Pairs(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  public int size() {
    return xs.length;
  }

  /** The first {@code count} stretches. */
  public Pairs first(int count) {
    return new Pairs(Arrays.copyOf(xs, count), Arrays.copyOf(ys, count));
  }

  /** The stretches joined into {@code count} batches, each less its first {@code dead}. */
  public Pairs batches(int count, int dead) {
    Pairs batches = new Pairs(new double[count], new double[count]);
    for (int b = 0; b < count; b++) {
      for (int i = b * size() / count + dead; i < (b + 1) * size() / count; i++) {
        batches.xs[b] += xs[i];
        batches.ys[b] += ys[i];
      }
    }
    return batches;
  }

  public Ratio ratio() {
    Ratio ratio = new Ratio();
    for (int i = 0; i < size(); i++) {
      ratio.add(xs[i], ys[i]);
    }
    return ratio;
  }

  /** The second half less the first. */
  public Difference halves() {
    Difference halves = new Difference();
    for (int i = 0, half = size() / 2; i < half; i++) {
      halves.add(xs[half + i], ys[half + i], xs[i], ys[i]);
    }
    return halves;
  }

  /** The correlation of neighbours; 0 if they differ only by rounding. */
  public double correlation() {
    double[] residuals = residuals();
    double variance = product(residuals, 0);
    return variance > 0 ? product(residuals, 1) / variance : 0;
  }

  /**
   * The standard error of the ratio from the spectrum at zero: the sum of the autocovariances, cut
   * where a pair of them is first not positive (Geyer's rule).
   */
  public double spectralError() {
    double[] residuals = residuals();
    double sum = -product(residuals, 0);
    for (int lag = 0; lag < size() / 2; lag += 2) {
      double pair = product(residuals, lag) + product(residuals, lag + 1);
      if (!(pair > 0)) {
        break;
      }
      sum += 2 * pair;
    }
    return Math.sqrt(Math.max(0, sum)) / ratio().weight();
  }

  private double[] residuals() {
    double value = ratio().value();
    double[] residuals = new double[size()];
    for (int i = 0; i < residuals.length; i++) {
      double residual = xs[i] - value * ys[i];
      residuals[i] = Math.abs(residual) > 1e-9 * Math.abs(xs[i]) ? residual : 0;
    }
    return residuals;
  }

  private static double product(double[] values, int lag) {
    double sum = 0;
    for (int i = lag; i < values.length; i++) {
      sum += values[i] * values[i - lag];
    }
    return sum;
  }
}
