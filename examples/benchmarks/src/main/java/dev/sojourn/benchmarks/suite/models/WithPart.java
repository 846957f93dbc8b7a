package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** {@link OneServer} with its station in a part. */
@Model
class WithPart {
  @Source(dist = "exp", rate = 0.9, to = "branch.server")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  static class Branch {
    @Service(dist = "exp", rate = 1)
    Station<Customer> server;
  }

  @Part Branch branch;
}
