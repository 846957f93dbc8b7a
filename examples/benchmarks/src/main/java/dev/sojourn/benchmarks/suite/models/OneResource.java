package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** M/M/1 at load 0.9, with a process for each customer. */
@Model
class OneResource {
  Resource server;

  @Source(dist = "exp", rate = 0.9)
  class Customer extends Entity {
    long account;
    double amount;

    @Lifecycle
    void visit(Rng rng) {
      acquire(server);
      hold(rng.expMean(1));
      release(server);
    }
  }
}
