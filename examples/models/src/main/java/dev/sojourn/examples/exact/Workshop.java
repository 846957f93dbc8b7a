package dev.sojourn.examples.exact;

import dev.sojourn.*;

/** Machines fail, and a small crew repairs them. */
@Model(until = 10_000)
class Workshop {
  @Param int machines = 6;
  @Param int crew = 2;
  @State int down;

  @Source(dist = "exp", mean = 20, speed = "running")
  void failure() {
    down++;
  }

  @Source(dist = "exp", mean = 1, speed = "repairing")
  void repair() {
    down--;
  }

  double running() {
    return machines - down;
  }

  double repairing() {
    return Math.min(down, crew);
  }

  @Metric
  double standstill() {
    return down == machines ? 1 : 0;
  }
}
