package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** {@link OneServer} with its defaults spelled out. */
@Model
class WithDefaults {
  @Source(dist = "exp", rate = 0.9, to = "server")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Queue(
      servers = 1,
      capacity = Queue.UNLIMITED,
      discipline = Discipline.FIFO,
      whenFull = WhenFull.DROP)
  @Route("exit")
  @Service(dist = "exp", rate = 1)
  Station<Customer> server;
}
