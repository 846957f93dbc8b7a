package dev.sojourn.benchmarks.optimize;

import dev.sojourn.*;

/** Koenig and Law's inventory: the mean cost of 30 periods, starting full. */
@Model
class KoenigLaw {
  private static final int PERIODS = 30;

  @Param int s = 20;
  @Param int S = 40;

  @Metric
  double cost(Rng rng) {
    double cost = 0;
    int level = S;
    for (int period = 0; period < PERIODS; period++) {
      if (level < s) {
        cost += 32 + 3 * (S - level);
        level = S;
      }
      level -= rng.poisson(25);
      cost += level >= 0 ? level : -5 * level;
    }
    return cost / PERIODS;
  }
}
