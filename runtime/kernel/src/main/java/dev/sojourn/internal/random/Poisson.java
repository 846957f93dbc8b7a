package dev.sojourn.internal.random;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** The Poisson law. */
final class Poisson extends Counting {
  /** The library's sampler counts in an int. */
  static final double GREATEST_MEAN = 1e9;

  private final double mean;

  Poisson(double mean) {
    super(0, Double.POSITIVE_INFINITY);
    this.mean = mean;
  }

  /** One value for a mean that changes from draw to draw, however large. */
  static double draw(Stream stream, double mean) {
    if (mean > GREATEST_MEAN) {
      return new Poisson(mean).quantile(stream.uniform());
    }
    return mean > 0 ? PoissonSampler.of(stream, mean).sample() : 0;
  }

  @Override
  Sampler fastest(Stream stream) {
    DiscreteSampler counts = PoissonSampler.of(stream, mean);
    return Samplers.of(counts::sample);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  double atMost(double k) {
    return RegularizedGamma.Q.value(k + 1, mean);
  }

  @Override
  double above(double k) {
    return RegularizedGamma.P.value(k + 1, mean);
  }
}
