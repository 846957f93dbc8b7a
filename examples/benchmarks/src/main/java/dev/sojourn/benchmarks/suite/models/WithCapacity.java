package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** {@link OneServer} with a capacity. */
@Model
class WithCapacity {
  @Source(dist = "exp", rate = 0.9, to = "server")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Queue(capacity = 50)
  @Service(dist = "exp", rate = 1)
  Station<Customer> server;
}
