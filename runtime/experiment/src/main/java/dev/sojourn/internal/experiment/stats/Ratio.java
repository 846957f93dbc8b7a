package dev.sojourn.internal.experiment.stats;

import dev.sojourn.Estimate;

/**
 * The ratio estimator, Σx / Σy, of independent pairs, with its standard error by the delta method.
 * When every y is the same, it is the plain mean with the plain standard error.
 */
public final class Ratio {
  private static final double MOST_CORRELATION = 0.9;

  private long n;
  private boolean negative;
  // Sums are of x - origin * y, so that a ratio that hardly varies loses no digits.
  private double origin;
  private double sumD;
  private double sumY;
  private double dd;
  private double dy;
  private double yy;
  private double ddd;
  private double ddy;
  private double dyy;
  private double yyy;

  /** Whether a pair says anything. One batch may hold an entity's loss and another its arrival. */
  public static boolean exists(double x, double y) {
    return !Double.isNaN(x) && (y > 0 || (y == 0 && x != 0));
  }

  /** How far a pair lies from a ratio; exactly 0 for the pair that the ratio came from. */
  static double excess(double x, double y, double ratio) {
    return y > 0 ? y * (x / y - ratio) : x;
  }

  /** Adds a pair, unless it says nothing. */
  public void add(double x, double y) {
    if (!exists(x, y)) {
      return;
    }
    if (sumY == 0 && y > 0) {
      origin = x / y;
    }
    double d = excess(x, y, origin);
    if (n > 0) {
      double offD = d - sumD / n;
      double offY = y - sumY / n;
      double weight = n / (n + 1.0);
      double cubic = weight * (n - 1) / (n + 1.0);
      ddd += cubic * offD * offD * offD - 3 * offD * dd / (n + 1);
      ddy += cubic * offD * offD * offY - (2 * offD * dy + offY * dd) / (n + 1);
      dyy += cubic * offD * offY * offY - (2 * offY * dy + offD * yy) / (n + 1);
      yyy += cubic * offY * offY * offY - 3 * offY * yy / (n + 1);
      dd += weight * offD * offD;
      dy += weight * offD * offY;
      yy += weight * offY * offY;
    }
    n++;
    negative |= x < 0;
    sumD += d;
    sumY += y;
  }

  public long n() {
    return n;
  }

  public double value() {
    double value = sumY == 0 ? Double.NaN : origin + sumD / sumY;
    // Two sums of the same time round differently, and a utilization must not come out above 1.
    return Math.abs(value - 1) < 1e-12 ? 1 : value;
  }

  /** Σy. */
  public double weight() {
    return sumY;
  }

  public double standardError() {
    if (n < 2 || sumY == 0) {
      return Double.NaN;
    }
    double r = sumD / sumY;
    return Math.sqrt(Math.max(0, dd - 2 * r * dy + r * r * yy) / (n - 1) * n) / sumY;
  }

  /** The skewness of the residuals; 0 when they are too few to have one. */
  public double skewness() {
    double r = sumD / sumY;
    double variance = (dd - 2 * r * dy + r * r * yy) / (n - 1);
    double cubes = ddd - r * (3 * ddy - r * (3 * dyy - r * yyy));
    double skewness = n * cubes / ((n - 1.0) * (n - 2) * variance * Math.sqrt(variance));
    return n > 2 && Double.isFinite(skewness) ? skewness : 0;
  }

  /** The estimate, with an interval that allows for skew. */
  public Estimate skewed(Student student) {
    return skewed(student, 0, false);
  }

  /**
   * The same, for pairs in a row whose neighbours have this correlation.
   *
   * @param averaged whether each pair is a process's average over time. One that stays above 0, as
   *     a queue does, owes its spread to long excursions, and a sample that has too few of those
   *     hides its skew as well. So it is given at least that of a passage time: thrice its
   *     variation.
   */
  public Estimate skewed(Student student, double correlation, boolean averaged) {
    double left = Math.min(MOST_CORRELATION, Math.max(0, correlation));
    double error = standardError() * Math.sqrt((1 + left) / (1 - left));
    double least =
        averaged && !negative && value() > 0 ? 3 * error * Math.sqrt((double) n) / value() : 0;
    return new Estimate(
        value(), student.skewed(n, Math.max(least, Math.abs(skewness()))) * error, n);
  }

  /** The estimate, with Student's own interval. */
  public Estimate estimate(Student student) {
    return student.estimate(value(), standardError(), n);
  }
}
