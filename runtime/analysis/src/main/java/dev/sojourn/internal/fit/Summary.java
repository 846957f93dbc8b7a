package dev.sojourn.internal.fit;

/** The size and moments of a sample. The standard deviation divides by n - 1. */
public record Summary(int n, double mean, double sd, double min, double max) {
  static Summary of(Observations sample) {
    double sd = sample.sd * Math.sqrt(sample.size / (sample.size - 1.0));
    return new Summary(sample.size, sample.mean, sd, sample.min(), sample.max());
  }

  /** The coefficient of variation, which is 1 for an exponential law; NaN for signed data. */
  public double cv() {
    return min < 0 ? Double.NaN : sd / mean;
  }
}
