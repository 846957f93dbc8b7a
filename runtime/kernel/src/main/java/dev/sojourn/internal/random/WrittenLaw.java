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
}
