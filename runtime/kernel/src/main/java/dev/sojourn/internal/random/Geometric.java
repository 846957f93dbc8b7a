package dev.sojourn.internal.random;

/** The number of trials up to and including the first success. */
final class Geometric extends Counting {
  private final double success;

  /** The rate of the exponential law that rounds up to this one. */
  private final double rate;

  Geometric(double success) {
    super(1, Double.POSITIVE_INFINITY);
    this.success = success;
    this.rate = -Math.log1p(-success);
  }

  /** Rounding an exponential keeps it a rising function of u, so this serves inversion too. */
  @Override
  public Sampler sampler(Stream stream) {
    return fastest(stream);
  }

  @Override
  Sampler fastest(Stream stream) {
    double scale = 1 / rate;
    return new Sampler() {
      @Override
      public double next() {
        return 1 + Math.floor(scale * stream.exponential());
      }
    };
  }

  @Override
  public double mean() {
    return 1 / success;
  }

  @Override
  double atMost(double k) {
    return -Math.expm1(-rate * k);
  }

  @Override
  double above(double k) {
    return Math.exp(-rate * k);
  }
}
