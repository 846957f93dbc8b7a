package dev.sojourn.internal.fit;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Tests of whether a sample could have come from a law, allowing for its rounding. */
final class Goodness {
  private static final int MOST_BINS = 100;
  private static final int LEAST_EXPECTED = 5;

  private Goodness() {}

  /** Commons Statistics has this test only for exact values, and would count ties as misfit. */
  static Score kolmogorovSmirnov(Observations sample, Curve curve) {
    double distance = 0;
    double seen = 0;
    double step = sample.grid.step();
    for (int i = 0; i < sample.values.length; i++) {
      double upTo = sample.grid.atMost(curve, sample.values[i]);
      double below = step == 0 ? upTo : sample.grid.atMost(curve, sample.values[i] - step);
      distance = Math.max(distance, below - seen / sample.size);
      seen += sample.counts[i];
      distance = Math.max(distance, seen / sample.size - upTo);
    }
    // Kolmogorov's limit, with Stephens' correction for small samples.
    double root = Math.sqrt(sample.size);
    double x = distance * (root + 0.12 + 0.11 / root);
    double p = 0;
    for (int k = 1; k <= 50; k++) {
      p += (k % 2 == 1 ? 2 : -2) * Math.exp(-2.0 * k * k * x * x);
    }
    return new Score(distance, x < 0.2 ? 1 : Math.min(1, p));
  }

  /** Pearson's test on bins of nearly equal probability, whose edges lie on the grid. */
  static Score chiSquare(Observations sample, Curve curve, int estimated) {
    int n = sample.size;
    int wanted = (int) Math.min(2 * Math.pow(n, 0.4), Math.min(MOST_BINS, n / 6.0));
    double step = sample.grid.step();
    double statistic = 0;
    double covered = 0;
    int bins = 1;
    int next = 0;
    int left = n;
    for (int bin = 1; bin < wanted; bin++) {
      double edge = curve.quantile((double) bin / wanted);
      edge = step == 0 ? edge : Math.rint(edge / step) * step;
      double upTo = sample.grid.atMost(curve, edge);
      if (n * (upTo - covered) >= LEAST_EXPECTED && n * (1 - upTo) >= LEAST_EXPECTED) {
        int observed = 0;
        while (next < sample.values.length && sample.values[next] <= edge + step / 2) {
          observed += sample.counts[next++];
        }
        statistic += term(observed, n * (upTo - covered));
        covered = upTo;
        left -= observed;
        bins++;
      }
    }
    statistic += term(left, n * (1 - covered));
    int freedom = bins - 1 - estimated;
    return freedom < 1
        ? Score.NONE
        : new Score(statistic, ChiSquaredDistribution.of(freedom).survivalProbability(statistic));
  }

  private static double term(int observed, double expected) {
    return (observed - expected) * (observed - expected) / expected;
  }
}
