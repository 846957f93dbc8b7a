package dev.sojourn.tests.optimize;

import dev.sojourn.*;

/** Small models to choose among. */
final class Choices {
  private Choices() {}

  /** M/M/c with a load of 2.5. The mean waits at 3, 4 and 5 servers are 1.404, 0.213 and 0.052. */
  @Model(until = 1000, warmup = 50)
  static class Pool {
    @Source(dist = "exp", rate = 2.5, to = "desk")
    static class Customer extends Entity {}

    @Queue(servers = 4)
    @Service(dist = "exp", rate = 1)
    Station<Customer> desk;
  }

  /** A bowl whose runs have three events each. */
  @Model
  static class TickingBowl {
    @Param int a = 0;

    @Source(dist = "const", mean = 1, limit = 3)
    void tick() {}

    @Metric
    double cost(Rng rng) {
      Bowl.eachRun.run();
      return (a - 12) * (a - 12) + rng.uniform();
    }
  }

  /** A bowl with its floor, 10, at a = 12 and b = 30. It can be made to fail, or to interrupt. */
  @Model
  static class Bowl {
    static volatile Runnable eachRun = () -> {};

    @Param int a = 0;
    @Param int b = 0;
    @Param int failAt = -1;

    /** The one run that would cost this fails. */
    @Param double failAtCost = -1;

    @Metric
    double cost(Rng rng) {
      eachRun.run();
      double cost =
          10 + (a - 12) * (a - 12) + (b - 30) * (b - 30) + rng.normal(0, 0.3) * (1 + (a + b) % 3);
      if (a == failAt || cost == failAtCost) {
        throw new IllegalStateException("broken on purpose");
      }
      return cost;
    }
  }

  /** Ten jobs come at once, and each takes 1: with c servers the longest wait is ceil(10/c) - 1. */
  @Model(replications = 1)
  static class Burst {
    @Source(dist = "const", mean = 1, limit = 1, batch = "10", to = "desk")
    static class Job extends Entity {}

    @Queue
    @Service(dist = "const", mean = 1)
    Station<Job> desk;
  }
}
