package dev.sojourn.benchmarks.speed;

import dev.sojourn.*;

/** M/M/1 with a process whose entity has a field, so that both are made anew for each customer. */
@Model
class Mm1ProcessFields {
  Resource server;

  @Source(dist = "exp", rate = Workload.LOAD)
  class Customer extends Entity {
    int visits;

    @Lifecycle
    void visit(Rng rng) {
      acquire(server);
      hold(rng.expRate(1));
      release(server);
    }
  }
}
