package dev.sojourn.internal.random;

import java.util.Optional;

/** A distribution with the canonical text that gives it. */
record WrittenLaw(String text, Distribution distribution) implements Law {
  static double negativeShare(Distribution distribution) {
    return distribution.mass(Double.NEGATIVE_INFINITY, -Double.MIN_VALUE);
  }

  @Override
  public double negativeShare() {
    return negativeShare(distribution);
  }

  @Override
  public Sampler sampler(Stream stream) {
    return distribution.sampler(stream);
  }

  @Override
  public double mean() {
    return distribution.mean();
  }

  @Override
  public double[] fixedValues() {
    if (distribution instanceof Listed listed) {
      return listed.within(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    return distribution instanceof Constant ? new double[] {mean()} : new double[0];
  }

  @Override
  public boolean ends() {
    return distribution.ends();
  }

  @Override
  public Optional<Phases> phases() {
    return distribution.phases();
  }

  @Override
  public String toString() {
    return text;
  }

  @Override
  public double tailIndex() {
    return distribution.tailIndex();
  }

  @Override
  public double tailIndexAt(double chance) {
    if (!distribution.exact() || distribution.ends()) {
      return Double.POSITIVE_INFINITY;
    }
    double bound = 1;
    for (double power = 64; power > 0.01; power /= 2) {
      bound *= StrictMath.pow(2, beyond(bound) > chance ? power : -power);
    }
    double further = beyond(2.1 * bound);
    return further > 0
        ? StrictMath.log(beyond(bound / 1.05) / further) / StrictMath.log(2.1 * 1.05)
        : Double.POSITIVE_INFINITY;
  }

  private double beyond(double value) {
    return distribution.mass(value, Double.POSITIVE_INFINITY);
  }

  @Override
  public boolean isMemoryless() {
    return distribution instanceof Exponential;
  }
}
