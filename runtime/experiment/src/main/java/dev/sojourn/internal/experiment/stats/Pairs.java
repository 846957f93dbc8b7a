package dev.sojourn.internal.experiment.stats;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** The two sums of one metric in consecutive stretches of a run. */
public final class Pairs implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] xs;
  private final double[] ys;

  public Pairs(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  public int size() {
    return xs.length;
  }

  /** The growth of one metric's sums from each reading to the next. */
  public static Pairs between(List<double[]> readings, int metric) {
    Pairs pairs = new Pairs(new double[readings.size() - 1], new double[readings.size() - 1]);
    for (int i = 0; i < pairs.size(); i++) {
      pairs.xs[i] = readings.get(i + 1)[2 * metric] - readings.get(i)[2 * metric];
      pairs.ys[i] = readings.get(i + 1)[2 * metric + 1] - readings.get(i)[2 * metric + 1];
    }
    return pairs;
  }

  /** The stretches from one place up to another. */
  public Pairs part(int from, int to) {
    return new Pairs(Arrays.copyOfRange(xs, from, to), Arrays.copyOfRange(ys, from, to));
  }

  /** The sums of two runs together, stretch by stretch. One may have ended sooner. */
  public Pairs plus(Pairs other) {
    Pairs sum = part(0, Math.max(size(), other.size()));
    for (int i = 0; i < other.size(); i++) {
      sum.xs[i] += other.xs[i];
      sum.ys[i] += other.ys[i];
    }
    return sum;
  }

  public double x(int stretch) {
    return xs[stretch];
  }

  public double y(int stretch) {
    return ys[stretch];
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
    return correlation(List.of(this));
  }

  /** The correlation of neighbours within each of several runs, about the mean of them all. */
  public static double correlation(List<Pairs> runs) {
    double value = pooled(runs);
    double variance = 0;
    double covariance = 0;
    for (Pairs run : runs) {
      double[] residuals = run.residuals(value);
      variance += product(residuals, 0);
      covariance += product(residuals, 1);
    }
    return variance > 0 ? covariance / variance : 0;
  }

  /** How far each stretch of several runs lies from the mean of them all, in rising order. */
  static double[] sortedResiduals(List<Pairs> runs) {
    double value = pooled(runs);
    double[] all = new double[0];
    for (Pairs run : runs) {
      all = Arrays.copyOf(all, all.length + run.size());
      System.arraycopy(run.residuals(value), 0, all, all.length - run.size(), run.size());
    }
    Arrays.sort(all);
    return all;
  }

  /** How many stretches have a sum other than 0. */
  int filled() {
    int filled = 0;
    for (double x : xs) {
      filled += x == 0 ? 0 : 1;
    }
    return filled;
  }

  private static double pooled(List<Pairs> runs) {
    Ratio pooled = new Ratio();
    for (Pairs run : runs) {
      for (int i = 0; i < run.size(); i++) {
        pooled.add(run.xs[i], run.ys[i]);
      }
    }
    return pooled.value();
  }

  /**
   * The standard error of the ratio from the spectrum at zero: the sum of the autocovariances, cut
   * where a pair of them is first not positive (Geyer's rule).
   */
  public double spectralError() {
    double[] residuals = residuals(ratio().value());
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

  private double[] residuals(double value) {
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
