package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** A process through three pools, each at load 0.9. */
@Model
class ThreeResources {
  @Queue(servers = 5)
  Resource clerks;

  @Queue(servers = 10)
  Resource doctors;

  @Queue(servers = 3)
  Resource cashiers;

  @Source(dist = "exp", rate = 1)
  class Customer extends Entity {
    long account;
    double amount;

    @Lifecycle
    void visit(Rng rng) {
      acquire(clerks);
      hold(rng.expMean(4.5));
      release(clerks);
      acquire(doctors);
      hold(rng.expMean(9));
      release(doctors);
      acquire(cashiers);
      hold(rng.expMean(2.7));
      release(cashiers);
    }
  }
}
