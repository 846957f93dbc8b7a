package dev.sojourn.benchmarks.rare;

import dev.sojourn.*;

/** Two Bernoulli inputs to a buffer that sends one cell in each slot. */
@Model(until = 20_000, warmup = 500, step = 1)
class TwoInputs {
  @Param int capacity = 32;
  @State int cells;
  Tally lost;

  @OnTick
  void slot(Rng rng) {
    cells = Math.max(cells - 1, 0);
    for (int input = 0; input < 2; input++) {
      if (rng.bernoulli(0.4)) {
        lost.add(cells == capacity ? 1 : 0);
        cells = Math.min(capacity, cells + 1);
      }
    }
  }
}
