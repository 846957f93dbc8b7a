package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** Processor sharing at load 0.9. */
@Model
class SharedServer {
  @Source(dist = "exp", rate = 0.9, to = "server")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Queue(discipline = Discipline.PS)
  @Service(dist = "exp", rate = 1)
  Station<Customer> server;
}
