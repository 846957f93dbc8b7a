package dev.sojourn.internal.fit;

/**
 * The outcome of a statistical test.
 *
 * @param p the chance of a statistic this large were the hypothesis true; NaN if the data are too
 *     few to test
 */
public record Score(double statistic, double p) {
  /** The level of every test. */
  public static final double LEVEL = 0.01;

  static final Score NONE = new Score(Double.NaN, Double.NaN);

  public boolean rejects() {
    return p < LEVEL;
  }
}
