package dev.sojourn.benchmarks.optimize;

import dev.sojourn.*;

/** M/M/1 with one arrival in unit time. Speed costs 1, and each customer inside costs 4. */
@Model(until = 1100, warmup = 100)
class ServiceRate {
  @Param double mu = 8;

  @Source(dist = "exp", rate = 1, to = "server")
  static class Customer extends Entity {}

  @Queue
  @Service(dist = "exp(rate=mu)")
  Station<Customer> server;

  /** By Little's law, the mean number inside is the mean sojourn. */
  Tally cost;

  @OnDeparture
  void leave(Customer customer) {
    cost.add(mu + 4 * (customer.now() - customer.createdAt()));
  }
}
