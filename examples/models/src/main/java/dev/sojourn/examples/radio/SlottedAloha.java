package dev.sojourn.examples.radio;

import dev.sojourn.*;

/**
 * Frames wait for the next slot, and get through if they have it to themselves. At an offered load
 * of G, which is {@code frame.rate}, {@code carried.rate} is G exp(-G).
 */
@Model(until = 100_000, step = 1)
class SlottedAloha {
  Counter carried;
  int ready;

  @Source(dist = "exp", rate = 1)
  void frame() {
    ready++;
  }

  @OnTick
  void slot() {
    carried.add(ready == 1 ? 1 : 0);
    ready = 0;
  }
}
