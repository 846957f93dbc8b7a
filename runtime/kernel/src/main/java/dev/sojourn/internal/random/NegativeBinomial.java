package dev.sojourn.internal.random;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/** Failures before the r-th success; r need not be whole. */
final class NegativeBinomial extends Counting {
  private final double successes;
  private final double success;

  NegativeBinomial(double successes, double success) {
    super(0, Double.POSITIVE_INFINITY);
    this.successes = successes;
    this.success = success;
  }

  /** A Poisson count whose mean is a gamma variable. */
  @Override
  Sampler fastest(Stream stream) {
    ContinuousSampler means =
        AhrensDieterMarsagliaTsangGammaSampler.of(stream, successes, (1 - success) / success);
    return Samplers.of(() -> Poisson.draw(stream, means.sample()));
  }

  @Override
  public double mean() {
    return successes * (1 - success) / success;
  }

  @Override
  double atMost(double k) {
    return RegularizedBeta.value(success, successes, k + 1);
  }

  @Override
  double above(double k) {
    return RegularizedBeta.complement(success, successes, k + 1);
  }
}
