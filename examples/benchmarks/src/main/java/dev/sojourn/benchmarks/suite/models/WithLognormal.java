package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** {@link OneServer} with lognormal service. */
@Model
class WithLognormal {
  @Source(dist = "exp", rate = 0.9, to = "server")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Service(dist = "lognormal(mean=1, sd=1)")
  Station<Customer> server;
}
