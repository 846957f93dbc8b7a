package dev.sojourn.benchmarks.speed;

import dev.sojourn.*;

/** M/M/1 at load 0.9. */
@Model
class Mm1 {
  @Source(dist = "exp", rate = Workload.LOAD, to = "server")
  static class Customer extends Entity {}

  @Service(dist = "exp", rate = 1)
  Station<Customer> server;
}
