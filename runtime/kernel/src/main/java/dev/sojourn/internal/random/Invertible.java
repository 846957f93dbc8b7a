package dev.sojourn.internal.random;

/** A law whose distribution function and its inverse are known. */
interface Invertible extends Distribution {
  /** P(X &le; x). */
  double cdf(double x);

  /** The least x with {@code cdf(x) >= u}. */
  double quantile(double u);

  /** P(X &gt; x). A law with a long right tail computes it without cancellation. */
  default double survival(double x) {
    return 1 - cdf(x);
  }

  /** The least x with {@code survival(x) <= q}. */
  default double upperQuantile(double q) {
    return quantile(1 - q);
  }

  /** Whether all values are whole numbers. */
  default boolean whole() {
    return false;
  }

  /** The point whose {@link #cdf} is the probability of a value below {@code x}. */
  default double before(double x) {
    return whole() ? Math.ceil(x) - 1 : x;
  }

  @Override
  default double mass(double low, double high) {
    double below = cdf(before(low));
    return Math.max(0, below > 0.5 ? survival(before(low)) - survival(high) : cdf(high) - below);
  }

  @Override
  default Distribution restrict(double low, double high) {
    return new Truncated(this, low, high);
  }
}
