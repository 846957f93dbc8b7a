package dev.sojourn.internal.experiment.stats;

import dev.sojourn.Estimate;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.statistics.distribution.TDistribution;

/** Student's critical values at one confidence level. They are dear, so each is kept. */
public final class Student {
  private static final int MOST_KEPT = 4096;
  private static final double MOST_STRETCH = 2;

  private final double confidence;
  private final Map<Long, Double> known = new HashMap<>();

  public Student(double confidence) {
    this.confidence = confidence;
  }

  public double confidence() {
    return confidence;
  }

  /** For one of several tests that together may raise a false alarm once in 200 times. */
  public static Student among(int tests) {
    return new Student(1 - 0.005 / Math.max(5, tests));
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

  /**
   * The same for skewed values: the longer arm of Willink's interval, which Skart uses. The formula
   * soars as its cube root nears 0, so it is held to twice Student's value.
   */
  public double skewed(long n, double skewness) {
    double t = critical(n);
    double b = Math.abs(skewness) / (6 * Math.sqrt((double) n));
    double cube = 1 - 6 * b * (t + b);
    if (b < 1e-6) {
      return t;
    }
    return cube > 0
        ? Math.min(MOST_STRETCH * t, (1 - StrictMath.cbrt(cube)) / (2 * b))
        : MOST_STRETCH * t;
  }

  /**
   * The same for values with no variance, whose sums tend to a stable law of an index from 1 to 2.
   * A sample may lack, by the chance that the interval leaves, every value that it should hold
   * {@code missed} times. The second term is what those add to the mean, over the spread of the
   * rest.
   */
  public double stable(long n, double index) {
    double missed = -StrictMath.log1p(-confidence);
    return critical(n) + Math.sqrt(missed * index * (2 - index)) / (index - 1);
  }
}
