package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.ModelFault;

/** A law with no known distribution function, redrawn until its value lies in a range. */
final class Conditioned implements Distribution {
  /** Below this share, redrawing is too slow to be what anyone meant. */
  static final double LEAST_KEPT = 0.001;

  private final Distribution base;
  private final double least;
  private final double most;
  private final double kept;

  Conditioned(Distribution base, double least, double most) {
    this.base = base;
    this.least = least;
    this.most = most;
    this.kept = base.mass(least, most);
  }

  static Sampler redrawing(Sampler values, double least, double most) {
    return new Sampler() {
      @Override
      public double next() {
        for (int tries = 0; tries < UserLaws.MOST_TRIES; tries++) {
          double value = values.next();
          if (least <= value && value <= most) {
            return value;
          }
        }
        throw new ModelFault(
            "a truncated law gave no value within its bounds in a million tries; widen them");
      }
    };
  }

  @Override
  public Sampler sampler(Stream stream) {
    if (stream.enumerates()) {
      throw new ModelFault(
          "a truncated sum is redrawn without limit, so the model cannot be solved exactly; write"
              + " it as discrete(...)");
    }
    return redrawing(base.sampler(stream), least, most);
  }

  @Override
  public double mean() {
    return Double.NaN;
  }

  @Override
  public double mass(double low, double high) {
    if (high < least || low > most) {
      return 0;
    }
    return Math.min(1, base.mass(Math.max(least, low), Math.min(most, high)) / kept);
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  public Distribution restrict(double low, double high) {
    return new Conditioned(base, Math.max(least, low), Math.min(most, high));
  }

  @Override
  public double tailIndex() {
    boolean bounded =
        Double.isFinite(most) && (Double.isFinite(least) || WrittenLaw.negativeShare(base) == 0);
    return bounded ? Double.POSITIVE_INFINITY : base.tailIndex();
  }
}
