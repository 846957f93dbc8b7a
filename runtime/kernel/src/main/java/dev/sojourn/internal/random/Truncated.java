package dev.sojourn.internal.random;

/** An invertible law, given that its value lies in a range. */
final class Truncated implements Distribution {
  /** With at least this much kept, redrawing costs less than inverting. */
  private static final double WORTH_REDRAWING = 0.25;

  private static final double NEGLIGIBLE = 1e-16;
  private static final int NODES_PER_UNIT = 32;
  private static final int EXACT_TERMS = 2000;

  private final Invertible base;
  private final double least;
  private final double most;
  private final double kept;
  private final double cutBelow;
  private final double cutAbove;

  Truncated(Invertible base, double low, double high) {
    this.base = base;
    this.least = Math.max(base.quantile(0), base.whole() ? Math.ceil(low) : low);
    this.most = Math.min(base.quantile(1), base.whole() ? Math.floor(high) : high);
    this.kept = base.mass(low, high);
    this.cutBelow = base.cdf(base.before(low));
    this.cutAbove = base.survival(high);
  }

  @Override
  public Sampler sampler(Stream stream) {
    if (stream.enumerates() && base.whole() && Counting.isFew(least, most)) {
      return Counting.table(base, least, most).sampler(stream);
    }
    if (!stream.inverts() && kept >= WORTH_REDRAWING) {
      return Conditioned.redrawing(base.sampler(stream), least, most);
    }
    return Samplers.of(
        () -> {
          double u = stream.uniform();
          return quantile(u, 1 - u);
        });
  }

  /** Inverts from the nearer end, where the probability has all its digits. */
  private double quantile(double u, double rest) {
    double below = cutBelow + u * kept;
    double value = below < 0.5 ? base.quantile(below) : base.upperQuantile(cutAbove + rest * kept);
    return Math.min(most, Math.max(least, value));
  }

  @Override
  public double mean() {
    if (!Double.isFinite(base.mean()) && (Double.isInfinite(least) || Double.isInfinite(most))) {
      return least + most;
    }
    return base.whole() ? summedMean() : integratedMean();
  }

  /** Adds up P(X &gt; k), term by term at first and in widening strides far out. */
  private double summedMean() {
    double from = quantile(NEGLIGIBLE, 1);
    double to = quantile(1, NEGLIGIBLE);
    double sum = 0;
    for (double done = 0; done < to - from && Double.isFinite(to); ) {
      double stride = Math.min(to - from - done, 1 + 2 * Math.floor(done / EXACT_TERMS / 2));
      sum += stride * mass(from + done + Math.floor(stride / 2) + 1, most);
      done += stride;
    }
    return from + sum;
  }

  /** Integrates the quantile function by the tanh-sinh rule, which copes with infinite ends. */
  private double integratedMean() {
    double sum = 0;
    for (int i = -5 * NODES_PER_UNIT; i <= 5 * NODES_PER_UNIT; i++) {
      double t = (double) i / NODES_PER_UNIT;
      double u = 1 / (1 + Math.exp(-Math.PI * Math.sinh(t)));
      double rest = 1 / (1 + Math.exp(Math.PI * Math.sinh(t)));
      double value = quantile(u, rest);
      if (Double.isFinite(value)) {
        sum += value * u * rest * Math.PI * Math.cosh(t) / NODES_PER_UNIT;
      }
    }
    return sum;
  }

  @Override
  public double mass(double low, double high) {
    return Math.min(1, base.mass(Math.max(least, low), Math.min(most, high)) / kept);
  }

  @Override
  public Distribution restrict(double low, double high) {
    return new Truncated(base, Math.max(least, low), Math.min(most, high));
  }

  @Override
  public double tailIndex() {
    return Double.isFinite(most - least) ? Double.POSITIVE_INFINITY : base.tailIndex();
  }
}
