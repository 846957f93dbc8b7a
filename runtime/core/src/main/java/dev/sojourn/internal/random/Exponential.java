package dev.sojourn.internal.random;

import java.util.Optional;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The exponential law, whose sampler is the hottest code of most models. */
record Exponential(double mean) implements Invertible {
  Exponential {
    if (!(mean > 0 && mean < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("the mean overflows");
    }
  }

  @Override
  public Sampler sampler(Stream stream) {
    return stream instanceof Xoshiro ? new Ziggurat(stream, mean) : general(stream);
  }

  private Sampler general(Stream stream) {
    return Samplers.of(() -> mean * stream.exponential());
  }

  @Override
  public double cdf(double x) {
    return x <= 0 ? 0 : -Math.expm1(-x / mean);
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : Math.exp(-x / mean);
  }

  @Override
  public double quantile(double u) {
    return -mean * Math.log1p(-u);
  }

  @Override
  public double upperQuantile(double q) {
    return -mean * Math.log(q);
  }

  @Override
  public Optional<Phases> phases() {
    return Phases.erlang(1, 1 / mean);
  }

  /** Holds the ziggurat itself, which saves the stream's lazy look-up on every draw. */
  private static final class Ziggurat extends Sampler {
    private final ZigguratSampler.Exponential unit;
    private final double mean;

    Ziggurat(Stream stream, double mean) {
      this.unit = ZigguratSampler.Exponential.of(stream);
      this.mean = mean;
    }

    @Override
    public double next() {
      return mean * unit.sample();
    }
  }
}
