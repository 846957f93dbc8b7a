package dev.sojourn.internal.solve.chain;

/** How often each state is visited, up to a common factor that keeps the largest in range. */
final class Visits {
  private static final double LARGE = 1e50;

  private final double[] values;

  Visits(int size) {
    values = new double[size];
  }

  double get(int state) {
    return values[state];
  }

  /** Returns the factor by which all values had to shrink, which is nearly always 1. */
  double set(int state, double value) {
    values[state] = value;
    if (value < LARGE) {
      return 1;
    }
    double shrink = Math.scalb(1.0, -Math.getExponent(value));
    for (int i = 0; i < values.length; i++) {
      values[i] *= shrink;
    }
    return shrink;
  }

  /** The shares of time, given the rate at which each state is left. */
  double[] law(double[] exits) {
    for (int i = 0; i < values.length; i++) {
      values[i] /= exits[i];
    }
    return Vectors.normalize(values);
  }
}
