package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** Erlang A: 50 servers at load 0.94, and callers who hang up. */
@Model
class ImpatientCallers {
  @Source(dist = "exp", rate = 47, to = "server")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Queue(servers = 50, patience = "exp(mean=2)")
  @Service(dist = "exp", rate = 1)
  Station<Customer> server;
}
