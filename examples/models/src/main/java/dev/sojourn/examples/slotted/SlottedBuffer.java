package dev.sojourn.examples.slotted;

import dev.sojourn.*;

/**
 * Two Bernoulli sources share a buffer that sends one cell a slot. By name the first source always
 * goes first and never loses a cell; {@code --ties random} shares the loss out evenly.
 */
@Model(until = 100_000, step = 1)
public class SlottedBuffer {
  @Param double p = 0.45;
  @Param int capacity = 5;
  @State int cells;
  Tally loss;
  Tally loss1;
  Tally loss2;

  @OnTick(order = -1)
  void send() {
    cells = Math.max(0, cells - 1);
  }

  @OnTick
  void source1(Rng rng) {
    if (rng.bernoulli(p)) {
      offer(loss1);
    }
  }

  @OnTick
  void source2(Rng rng) {
    if (rng.bernoulli(p)) {
      offer(loss2);
    }
  }

  private void offer(Tally own) {
    int lost = cells == capacity ? 1 : 0;
    cells += 1 - lost;
    own.add(lost);
    loss.add(lost);
  }
}
