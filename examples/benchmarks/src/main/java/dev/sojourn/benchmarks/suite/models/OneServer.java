package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** M/M/1 at load 0.9. */
@Model
class OneServer {
  @Source(dist = "exp", rate = 0.9, to = "server")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Service(dist = "exp", rate = 1)
  Station<Customer> server;
}
