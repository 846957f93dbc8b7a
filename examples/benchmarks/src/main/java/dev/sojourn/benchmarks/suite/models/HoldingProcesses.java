package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** 10,000 processes that only hold. */
@Model
class HoldingProcesses {
  long holds;

  @Source(population = 10_000)
  class Sleeper extends Entity {
    long account;
    double amount;

    @Lifecycle
    void live(Rng rng) {
      while (true) {
        hold(rng.expMean(1));
        holds++;
      }
    }
  }

  @Metric
  double finished() {
    return (double) holds;
  }
}
