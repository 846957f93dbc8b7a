package dev.sojourn.internal.random;

import java.util.function.DoublePredicate;

/** A law on the whole numbers from {@code least} to {@code most}, which may be infinite. */
abstract class Counting implements Invertible {
  private static final int MOST_OUTCOMES = 1_000_000;

  final double least;
  final double most;

  Counting(double least, double most) {
    this.least = least;
    this.most = most;
  }

  /** P(X &le; k), for a whole k with least &le; k &lt; most. */
  abstract double atMost(double k);

  /** P(X &gt; k), for the same k. */
  abstract double above(double k);

  /** The fastest exact sampler. */
  abstract Sampler fastest(Stream stream);

  @Override
  public Sampler sampler(Stream stream) {
    if (stream.enumerates() && isFew(least, most)) {
      return table(this, least, most).sampler(stream);
    }
    return stream.inverts() ? Samplers.inverting(this, stream) : fastest(stream);
  }

  /** Whether a table can hold the whole numbers in this range. */
  static boolean isFew(double from, double to) {
    return to - from < MOST_OUTCOMES;
  }

  /** A law on whole numbers, between two of them, as a table. */
  static Finite table(Invertible law, double from, double to) {
    double[] values = new double[(int) (to - from) + 1];
    double[] weights = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = from + i;
      weights[i] = law.mass(values[i], values[i]);
    }
    return Finite.of(values, weights);
  }

  @Override
  public final boolean whole() {
    return true;
  }

  @Override
  public final double cdf(double x) {
    return x < least ? 0 : x >= most ? 1 : atMost(Math.floor(x));
  }

  @Override
  public final double survival(double x) {
    return x < least ? 1 : x >= most ? 0 : above(Math.floor(x));
  }

  @Override
  public double quantile(double u) {
    return u <= 0 ? least : u >= 1 ? most : first(k -> cdf(k) >= u);
  }

  @Override
  public double upperQuantile(double q) {
    return q >= 1 ? least : q <= 0 ? most : first(k -> survival(k) <= q);
  }

  /** Strides out from the mean until the answer is bracketed, then bisects. */
  private double first(DoublePredicate reached) {
    double high = Math.floor(mean());
    double low = high - 1;
    for (double stride = 1; !reached.test(high); stride *= 2) {
      low = high;
      high += stride;
    }
    for (double stride = 1; reached.test(low); stride *= 2) {
      high = low;
      low -= stride;
    }
    while (true) {
      double middle = Math.floor(low / 2 + high / 2);
      if (!(middle > low && middle < high)) {
        return high;
      }
      if (reached.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
  }
}
