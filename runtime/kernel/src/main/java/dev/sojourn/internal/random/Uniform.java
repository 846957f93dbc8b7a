package dev.sojourn.internal.random;

/** The continuous uniform law. */
record Uniform(double min, double max) implements Invertible {
  Uniform {
    if (Double.isInfinite(max - min)) {
      throw new IllegalArgumentException("the width overflows");
    }
  }

  @Override
  public Sampler sampler(Stream stream) {
    double from = min;
    double width = max - min;
    return new Sampler() {
      @Override
      public double next() {
        return from + width * stream.uniform();
      }
    };
  }

  @Override
  public double mean() {
    return min + (max - min) / 2;
  }

  @Override
  public double cdf(double x) {
    return Math.min(1, Math.max(0, (x - min) / (max - min)));
  }

  @Override
  public double quantile(double u) {
    return min + (max - min) * u;
  }
}
