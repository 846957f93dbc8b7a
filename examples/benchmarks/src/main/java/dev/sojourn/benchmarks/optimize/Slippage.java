package dev.sojourn.benchmarks.optimize;

import dev.sojourn.*;

/**
 * Ten normal systems of deviation 1. One leads, and all the others are just the tolerance behind.
 */
@Model
class Slippage {
  static final double LEAD = 1 / Math.sqrt(20);
  static final int BEST = 6;

  @Param int system = 0;
  @Param double correlation = 0;

  @Metric
  double cost(Rng rng) {
    double common = rng.normal(0, 1);
    double own = 0;
    for (int i = 0; i <= system; i++) {
      own = rng.normal(0, 1);
    }
    return (system == BEST ? 0 : LEAD)
        + Math.sqrt(correlation) * common
        + Math.sqrt(1 - correlation) * own;
  }
}
