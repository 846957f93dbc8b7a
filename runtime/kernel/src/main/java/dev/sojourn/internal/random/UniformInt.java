package dev.sojourn.internal.random;

/** Whole numbers in a range, each as likely. */
final class UniformInt extends Counting {
  private final double count;

  UniformInt(double min, double max) {
    super(min, max);
    count = max - min + 1;
  }

  @Override
  public Sampler sampler(Stream stream) {
    if (count > Integer.MAX_VALUE) {
      return super.sampler(stream);
    }
    int outcomes = (int) count;
    double from = least;
    return new Sampler() {
      @Override
      public double next() {
        return from + stream.pick(outcomes);
      }
    };
  }

  @Override
  Sampler fastest(Stream stream) {
    return Samplers.of(() -> least + (double) stream.nextLong((long) count));
  }

  @Override
  public double mean() {
    return (least + most) / 2;
  }

  @Override
  double atMost(double k) {
    return (k - least + 1) / count;
  }

  @Override
  double above(double k) {
    return (most - k) / count;
  }
}
