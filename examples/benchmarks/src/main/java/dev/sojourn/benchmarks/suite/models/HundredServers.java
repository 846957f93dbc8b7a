package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** M/M/100 at load 0.9. */
@Model
class HundredServers {
  @Source(dist = "exp", rate = 90, to = "server")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Queue(servers = 100)
  @Service(dist = "exp", rate = 1)
  Station<Customer> server;
}
