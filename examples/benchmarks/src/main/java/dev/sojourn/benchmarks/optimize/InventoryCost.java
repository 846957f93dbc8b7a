package dev.sojourn.benchmarks.optimize;

/** The long-run cost of an (s, S) policy under Poisson demand, by renewal theory. */
final class InventoryCost {
  private static final int MOST_DEMAND = 200;

  private InventoryCost() {}

  /** An order costs 64, a unit held 1 and a unit owed 9. */
  static double of(int reorderAt, int upTo, double demand) {
    double[] chance = new double[MOST_DEMAND];
    chance[0] = Math.exp(-demand);
    for (int k = 1; k < chance.length; k++) {
      chance[k] = chance[k - 1] * demand / k;
    }
    // The periods of a cycle that begin so many units below the top.
    double[] visits = new double[Math.max(1, upTo - reorderAt)];
    double periods = 0;
    double cost = 64;
    for (int below = 0; below < visits.length; below++) {
      visits[below] = below == 0 ? 1 : 0;
      for (int k = 1; k <= below; k++) {
        visits[below] += chance[k] * visits[below - k];
      }
      visits[below] /= 1 - chance[0];
      periods += visits[below];
      for (int k = 0; k < chance.length; k++) {
        int left = upTo - below - k;
        cost += visits[below] * chance[k] * (left >= 0 ? left : -9 * left);
      }
    }
    return cost / periods;
  }
}
