package dev.sojourn;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A value with its confidence interval, {@code mean ± halfWidth}.
 *
 * @param mean NaN when nothing was observed
 * @param halfWidth NaN when there is no interval, as with one replication
 * @param n the replications, antithetic pairs, batches or cycles behind it
 * @param details what the method adds, by name, such as {@code upperBound} or {@code A}
 */
public record Estimate(double mean, double halfWidth, long n, Map<String, Double> details)
    implements Serializable {
  /** An estimate with no details. */
  public Estimate(double mean, double halfWidth, long n) {
    this(mean, halfWidth, n, Map.of());
  }

  /** The half-width as a share of the mean's size. */
  public double relativeError() {
    return halfWidth / Math.abs(mean);
  }

  /** Whether the interval contains a value. False when there is no interval. */
  public boolean contains(double value) {
    return Math.abs(value - mean) <= halfWidth;
  }

  /** The same estimate with one more detail. */
  public Estimate with(String detail, double value) {
    Map<String, Double> more = new LinkedHashMap<>(details);
    more.put(detail, value);
    return new Estimate(mean, halfWidth, n, Collections.unmodifiableMap(more));
  }
}
