package dev.sojourn.internal.solve.chain;

/** Arithmetic on laws. */
final class Vectors {
  /** Below this a double is close to losing digits, so no accuracy is asked of it. */
  static final double NEGLIGIBLE = 1e-280;

  private Vectors() {}

  /** Scales in place to a sum of 1. */
  static double[] normalize(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return scale(values, 1 / sum);
  }

  static double[] scale(double[] values, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
    return values;
  }

  static void addTo(double[] sum, double factor, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The largest relative difference of any element; NaN if either holds one. */
  static double gap(double[] a, double[] b) {
    double gap = 0;
    for (int i = 0; i < a.length; i++) {
      gap = Math.max(gap, Math.abs(a[i] - b[i]) / Math.max(Math.max(a[i], b[i]), NEGLIGIBLE));
    }
    return gap;
  }
}
