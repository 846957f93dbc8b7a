package dev.sojourn.internal.random;

/** Draws one law's values from one stream. */
public abstract class Sampler {
  /** The next value. Throws {@code ModelFault} once the values have {@link #ended()}. */
  public abstract double next();

  void fill(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = next();
    }
  }

  /** Whether a {@code sequence} has run out. */
  public boolean ended() {
    return false;
  }
}
