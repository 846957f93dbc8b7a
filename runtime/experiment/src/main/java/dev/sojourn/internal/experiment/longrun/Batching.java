package dev.sojourn.internal.experiment.longrun;

import dev.sojourn.internal.experiment.stats.Pairs;

/**
 * The batches of one metric. They are grown until neighbours show no correlation, and then eight
 * times more, because a correlation too small to show still narrows the interval.
 */
record Batching(Pairs batches) {
  static final int FEWEST = 10;

  private static final int MOST_TESTED = 320;
  private static final int FEWEST_TESTED = 40;
  private static final int SAFETY = 8;

  private static final int GATED = 160;

  /** In standard errors: quick to grow the batches, which is cheap. */
  private static final double SUSPECT = 1.28;

  /**
   * The correlation of 160 batches, which is small only if the run is hundreds of memories long.
   */
  static double memory(Pairs slots) {
    return slots.size() < GATED ? 0 : slots.batches(GATED, 0).correlation();
  }

  /** Leaves {@code dead} slots out before each batch. */
  static Batching of(Pairs slots, int dead) {
    int most = MOST_TESTED;
    while (most > FEWEST && slots.size() / most < Math.max(1, 2 * dead)) {
      most /= 2;
    }
    if (slots.size() < most) {
      return new Batching(slots);
    }
    for (int count = most; ; count /= 2) {
      double correlation = slots.batches(count, dead).correlation();
      double score = correlation * Math.sqrt(count);
      if (score <= SUSPECT || count <= FEWEST_TESTED) {
        return new Batching(slots.batches(Math.max(FEWEST, count / SAFETY), dead));
      }
    }
  }
}
