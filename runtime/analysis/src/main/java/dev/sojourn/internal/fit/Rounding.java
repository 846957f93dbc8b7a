package dev.sojourn.internal.fit;

/**
 * The rounding of the data. A rounded value stands for an interval, which gives zeros a likelihood,
 * keeps ties from failing the tests, and makes continuous and discrete laws comparable.
 *
 * @param step the resolution, or 0 if the values are taken as exact
 * @param differences whether each value is the difference of two rounded instants
 */
record Rounding(double step, boolean differences) {
  private static final int PLACES = 9;

  /** Gauss-Legendre nodes on (0, 1) and their weights. */
  private static final double[] NODES = {
    0.046910077030668, 0.230765344947158, 0.5, 0.769234655052842, 0.953089922969332
  };

  private static final double[] WEIGHTS = {
    0.118463442528095, 0.239314335249683, 0.284444444444444, 0.239314335249683, 0.118463442528095
  };

  /** Rounding matters only if it shows: as whole numbers, as ties or as a zero. */
  static Rounding of(double[] distinct, boolean tied, boolean differences) {
    double scale = 1;
    for (int places = 0; places <= PLACES; places++, scale *= 10) {
      long divisor = commonDivisor(distinct, scale);
      if (divisor > 0) {
        boolean shows = places == 0 || tied || distinct[0] == 0;
        double step = (double) divisor / scale;
        return new Rounding(
            shows ? Math.max(step, tied ? hiddenStep(distinct, step) : 0) : 0, differences);
      }
    }
    double hidden = tied ? hiddenStep(distinct, 1e-9) : 0;
    if (hidden > 0) {
      return new Rounding(hidden, differences);
    }
    return new Rounding(distinct[0] == 0 ? distinct[1] : 0, false);
  }

  /**
   * A step that is no decimal, as of whole minutes written in hours; 0 if there is none. Every
   * value lies within {@code unit} of one of its multiples.
   */
  private static double hiddenStep(double[] distinct, double unit) {
    double step = Double.POSITIVE_INFINITY;
    for (int i = 1; i < distinct.length; i++) {
      step = Math.min(step, distinct[i] - distinct[i - 1]);
    }
    if (distinct.length < 10 || step < 20 * unit) {
      return 0;
    }
    double known = 1;
    for (double value : distinct) {
      double count = Math.rint(value / step);
      double slack = unit * (1 + Math.abs(count) / known);
      if (Math.abs(value - count * step) > Math.min(slack, step / 4)) {
        return 0;
      }
      // A larger multiple gives the step more exactly.
      if (Math.abs(count) > known) {
        known = Math.abs(count);
        step = value / count;
      }
    }
    return step;
  }

  /** The greatest common divisor of the scaled values; 0 unless they are all whole. */
  private static long commonDivisor(double[] values, double scale) {
    long divisor = 0;
    for (double value : values) {
      double whole = Math.rint(value * scale);
      if (whole / scale != value || Math.abs(whole) > 1e15) {
        return 0;
      }
      long other = (long) Math.abs(whole);
      while (other != 0) {
        long remainder = divisor % other;
        divisor = other;
        other = remainder;
      }
    }
    return divisor;
  }

  /** The probability that a value is recorded as at most x, which is on the grid. */
  double atMost(Curve curve, double x) {
    return tail(curve, x, false);
  }

  /** The logarithm of the probability that a value is recorded as x, per unit of x. */
  double logMass(Curve curve, double x) {
    double mass = atMost(curve, x) - atMost(curve, x - step);
    if (mass < 1e-9) {
      mass = Math.max(mass, tail(curve, x - step, true) - tail(curve, x, true));
    }
    return Math.log(mass / step);
  }

  private double tail(Curve curve, double x, boolean upper) {
    if (!differences || step == 0 || curve.discrete()) {
      return upper ? curve.survival(x + step / 2) : curve.cdf(x + step / 2);
    }
    // The earlier instant lies anywhere within its step, so the tail is averaged over one.
    double sum = 0;
    for (int i = 0; i < NODES.length; i++) {
      double at = x + step * NODES[i];
      sum += WEIGHTS[i] * (upper ? curve.survival(at) : curve.cdf(at));
    }
    return sum;
  }
}
