package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** Each customer joins the shorter of two random queues among 1,000, at load 0.9. */
@Model
class TwoChoices {
  @Route(by = "shorter")
  @Source(dist = "exp", rate = 900)
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Queue(copies = 1000)
  @Service(dist = "exp", rate = 1)
  Station<Customer>[] server;

  Station<Customer> shorter(Rng rng) {
    Station<Customer> one = server[rng.uniformInt(0, server.length - 1)];
    Station<Customer> other = server[rng.uniformInt(0, server.length - 1)];
    return other.size() < one.size() ? other : one;
  }
}
