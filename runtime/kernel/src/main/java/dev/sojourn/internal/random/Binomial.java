package dev.sojourn.internal.random;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.jspecify.annotations.Nullable;

/** Successes in a fixed number of trials. The library has no sampler for it but inversion. */
final class Binomial extends Counting {
  private static final int SEARCHED_MEAN = 30;
  private static final int MOST_TABLED = 10_000;
  private static final int DRAWS_PER_ENTRY = 10;

  private final double success;

  Binomial(double trials, double success) {
    super(0, trials);
    this.success = success;
  }

  /** An alias table is fastest, but is built only once enough draws have come to repay it. */
  @Override
  Sampler fastest(Stream stream) {
    return new Sampler() {
      private long draws;
      private @Nullable Sampler tabled;

      @Override
      public double next() {
        if (tabled == null && most <= MOST_TABLED && ++draws > DRAWS_PER_ENTRY * most) {
          tabled = table(Binomial.this, 0, most).sampler(stream);
        }
        return tabled != null ? tabled.next() : draw(stream, (int) most, success);
      }
    };
  }

  /** Halves the trials at their median uniform, which is a beta variable, until few succeed. */
  private static int draw(Stream stream, int n, double p) {
    if (p > 0.5) {
      return n - draw(stream, n, 1 - p);
    }
    if (n * p < SEARCHED_MEAN) {
      return search(stream.uniform(), n, p);
    }
    int rank = n / 2 + 1;
    double median = ChengBetaSampler.of(stream, rank, n - rank + 1).sample();
    return median <= p
        ? rank + draw(stream, n - rank, (p - median) / (1 - median))
        : draw(stream, rank - 1, p / median);
  }

  private static int search(double u, int n, double p) {
    double odds = p / (1 - p);
    double term = Math.exp(n * Math.log1p(-p));
    double rest = u - term;
    int k = 0;
    while (rest > 0 && k < n && term > 0) {
      term *= odds * (n - k) / (k + 1);
      rest -= term;
      k++;
    }
    return k;
  }

  @Override
  public double mean() {
    return most * success;
  }

  @Override
  double atMost(double k) {
    return RegularizedBeta.complement(success, k + 1, most - k);
  }

  @Override
  double above(double k) {
    return RegularizedBeta.value(success, k + 1, most - k);
  }
}
