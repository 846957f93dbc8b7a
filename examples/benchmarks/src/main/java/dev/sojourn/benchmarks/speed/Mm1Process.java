package dev.sojourn.benchmarks.speed;

import dev.sojourn.*;

/** M/M/1 at load 0.9, with one process for each customer. */
@Model
class Mm1Process {
  Resource server;

  @Source(dist = "exp", rate = Workload.LOAD)
  class Customer extends Entity {
    @Lifecycle
    void visit(Rng rng) {
      acquire(server);
      hold(rng.expRate(1));
      release(server);
    }
  }
}
