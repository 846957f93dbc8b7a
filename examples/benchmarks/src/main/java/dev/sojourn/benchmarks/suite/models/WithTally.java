package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** {@link OneServer} with a tally, and the handler that feeds it. */
@Model
class WithTally {
  @Source(dist = "exp", rate = 0.9, to = "server")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Service(dist = "exp", rate = 1)
  Station<Customer> server;

  Tally late;

  @OnDeparture
  void leave(Customer customer) {
    late.add(customer.now() - customer.createdAt() > 20 ? 1 : 0);
  }
}
