package dev.sojourn.internal.experiment.stats;

import dev.sojourn.Estimate;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.statistics.distribution.TDistribution;

/** Student's critical values at one confidence level. They are dear, so each is kept. */
public final class Student {
  private static final int MOST_KEPT = 4096;

  private final double confidence;
  private final Map<Long, Double> known = new HashMap<>();

  public Student(double confidence) {
    this.confidence = confidence;
  }

  public double confidence() {
    return confidence;
  }

  /** A mean of {@code n} values, with its interval. */
  public Estimate estimate(double mean, double standardError, long n) {
    return new Estimate(mean, critical(n) * standardError, n);
  }

  /** How many standard errors make the half-width of a mean of {@code n} values. */
  public double critical(long n) {
    if (n < 2) {
      return Double.NaN;
    }
    Double value = known.get(n);
    if (value == null) {
      if (known.size() == MOST_KEPT) {
        known.clear();
      }
      value = TDistribution.of((double) (n - 1)).inverseSurvivalProbability((1 - confidence) / 2);
      known.put(n, value);
    }
    return value;
  }
}
