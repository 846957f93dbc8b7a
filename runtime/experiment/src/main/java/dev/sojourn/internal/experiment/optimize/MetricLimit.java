package dev.sojourn.internal.experiment.optimize;

/**
 * A constraint on a metric. One on a quantile is tested as one on the share of the values up to its
 * limit, since the mean of short runs' quantiles is biased and that share is not.
 *
 * @param text as the user wrote it
 * @param stated the limit on the metric itself
 * @param atMost whether the metric must stay below it
 * @param shown the column that holds the metric
 * @param column the column that is tested
 * @param bound the limit on that column
 * @param sign 1 if the column must stay below its bound, and -1 if above
 */
record MetricLimit(
    String text,
    String metric,
    double stated,
    boolean atMost,
    int shown,
    int column,
    double bound,
    int sign) {
  private static final double MARGIN = 0.01;
  private static final double MARGIN_NEAR_ONE = 0.05;

  /** A limit on a column that is tested as it is. */
  static MetricLimit plain(String text, String metric, double bound, boolean atMost, int column) {
    return new MetricLimit(text, metric, bound, atMost, column, column, bound, atMost ? 1 : -1);
  }

  /** How far a value of the tested column is on the wrong side; below 0 if it is on the right. */
  double excess(double value) {
    double excess = sign * (value - bound);
    return Math.abs(excess) <= 1e-12 * Math.abs(bound) ? 0 : excess;
  }

  /**
   * A design that meets the limit by less than this may be rejected. A share of 0.999 has no room
   * for 1% more, so near 1 the margin is a part of what is left.
   */
  double margin() {
    double margin = MARGIN * Math.abs(bound);
    return bound > 0 && bound < 1 ? Math.min(margin, MARGIN_NEAR_ONE * (1 - bound)) : margin;
  }
}
