package dev.sojourn.internal.fit;

/** The functions of a fitted law, for testing it and for drawing it. */
public interface Curve {
  /** Whether the law gives whole numbers only. */
  boolean discrete();

  /** The logarithm of {@link #density}. */
  double logDensity(double x);

  /** The density; for a discrete law, the probability of the whole number nearest to x. */
  default double density(double x) {
    return Math.exp(logDensity(x));
  }

  /** The probability of a value of at most x. */
  double cdf(double x);

  /** The probability of a value above x, accurate far into the tail. */
  double survival(double x);

  /** The least x at which {@link #cdf} reaches p, for p strictly between 0 and 1. */
  double quantile(double p);
}
