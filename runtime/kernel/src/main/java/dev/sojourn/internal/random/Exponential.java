package dev.sojourn.internal.random;

import java.util.Optional;

/** The exponential law, whose sampler is the hottest code of most models. */
record Exponential(double mean) implements Invertible {
  Exponential {
    if (!(mean > 0 && mean < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("the mean overflows");
    }
  }

  @Override
  public Sampler sampler(Stream stream) {
    return stream instanceof Xoshiro fast ? new Ziggurat(fast, mean) : general(stream);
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

  /** Knows the class of its stream, so that a draw needs no dispatch. */
  private static final class Ziggurat extends Sampler {
    private final Xoshiro stream;
    private final double mean;

    Ziggurat(Xoshiro stream, double mean) {
      this.stream = stream;
      this.mean = mean;
      stream.drawAhead();
    }

    @Override
    public double next() {
      return mean * stream.exponentialAhead();
    }
  }
}
