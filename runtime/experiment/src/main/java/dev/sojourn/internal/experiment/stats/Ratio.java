package dev.sojourn.internal.experiment.stats;

import dev.sojourn.Estimate;

/**
 * The ratio estimator, Σx / Σy, of independent pairs, with its standard error by the delta method.
 * When every y is the same, it is the plain mean with the plain standard error.
 */
public final class Ratio {
  private long n;
  // Sums are of x - origin * y, so that a ratio that hardly varies loses no digits.
  private double origin;
  private double sumD;
  private double sumY;
  private double dd;
  private double dy;
  private double yy;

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
      dd += weight * offD * offD;
      dy += weight * offD * offY;
      yy += weight * offY * offY;
    }
    n++;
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

  public Estimate estimate(Student student) {
    return student.estimate(value(), standardError(), n);
  }
}
