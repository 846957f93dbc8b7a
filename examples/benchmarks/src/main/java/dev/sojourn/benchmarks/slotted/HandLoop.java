package dev.sojourn.benchmarks.slotted;

import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** The slotted buffer in local variables, with the same generator and the same statistics. */
final class HandLoop {
  private static final int CAPACITY = 5;

  private HandLoop() {}

  record Outcome(double size, double loss1, double loss2) {}

  static Outcome run(double p, long slots, long seed) {
    XoShiRo256PlusPlus random = new XoShiRo256PlusPlus(new long[] {seed * 0x9e3779b97f4a7c15L + 1});
    int cells = 0;
    long area = 0;
    long offered1 = 0;
    long offered2 = 0;
    long lost1 = 0;
    long lost2 = 0;
    for (long slot = 0; slot < slots; slot++) {
      cells = Math.max(0, cells - 1);
      if (random.nextDouble() < p) {
        int lost = cells == CAPACITY ? 1 : 0;
        cells += 1 - lost;
        lost1 += lost;
        offered1++;
      }
      if (random.nextDouble() < p) {
        int lost = cells == CAPACITY ? 1 : 0;
        cells += 1 - lost;
        lost2 += lost;
        offered2++;
      }
      area += cells;
    }
    return new Outcome((double) area / slots, (double) lost1 / offered1, (double) lost2 / offered2);
  }
}
