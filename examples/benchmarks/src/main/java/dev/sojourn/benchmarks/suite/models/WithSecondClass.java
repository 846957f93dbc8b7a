package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** {@link OneServer} with half of its customers in a second class. */
@Model
class WithSecondClass {
  @Source(dist = "exp", rate = 0.45, to = "server")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Source(dist = "exp", rate = 0.45, to = "server")
  static class Guest extends Entity {
    long account;
    double amount;
  }

  @Service(dist = "exp", rate = 1)
  Station<Entity> server;
}
