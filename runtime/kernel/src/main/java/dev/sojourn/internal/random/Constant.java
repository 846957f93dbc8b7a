package dev.sojourn.internal.random;

/** Always the same value. */
record Constant(double mean) implements Distribution {
  @Override
  public Sampler sampler(Stream stream) {
    double value = mean;
    return new Sampler() {
      @Override
      public double next() {
        return value;
      }
    };
  }

  @Override
  public double mass(double low, double high) {
    return low <= mean && mean <= high ? 1 : 0;
  }

  @Override
  public Distribution restrict(double low, double high) {
    return this;
  }
}
