package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** {@link OneServer} with a handler. */
@Model
class WithHandler {
  @Source(dist = "exp", rate = 0.9, to = "server")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Service(dist = "exp", rate = 1)
  Station<Customer> server;

  @OnService
  void charge(Customer customer) {
    customer.amount += 1;
  }
}
