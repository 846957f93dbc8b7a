package dev.sojourn.internal.experiment.longrun;

import dev.sojourn.internal.experiment.stats.Pairs;

/**
 * The batches of one metric. They are grown until neighbours show no correlation, and then eight
 * times more, because a correlation too small to show still narrows the interval.
 *
 * @param correlation that of neighbours, if it is too strong even for the longest batches; else 0
 */
record Batching(Pairs batches, double correlation) {
  static final int FEWEST = 10;

  private static final int MOST_TESTED = 320;
  private static final int FEWEST_TESTED = 40;
  private static final int SAFETY = 8;

  // In standard errors: quick to grow the batches, which is cheap, and slow to warn.
  private static final double SUSPECT = 1.28;
  private static final double CERTAIN = 2.85;

  /** Leaves {@code dead} slots out before each batch. */
  static Batching of(Pairs slots, int dead) {
    int most = MOST_TESTED;
    while (most > FEWEST && slots.size() / most < Math.max(1, 2 * dead)) {
      most /= 2;
    }
    if (slots.size() < most) {
      return new Batching(slots, 0);
    }
    for (int count = most; ; count /= 2) {
      double correlation = slots.batches(count, dead).correlation();
      double score = correlation * Math.sqrt(count);
      if (score <= SUSPECT || count <= FEWEST_TESTED) {
        return new Batching(
            slots.batches(Math.max(FEWEST, count / SAFETY), dead),
            score > CERTAIN ? correlation : 0);
      }
    }
  }
}
