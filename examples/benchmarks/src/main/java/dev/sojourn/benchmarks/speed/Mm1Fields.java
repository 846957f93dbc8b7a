package dev.sojourn.benchmarks.speed;

import dev.sojourn.*;

/** M/M/1 with an entity that has a field, and so is made anew for each customer. */
@Model
class Mm1Fields {
  @Source(dist = "exp", rate = Workload.LOAD, to = "server")
  static class Customer extends Entity {
    int visits;
  }

  @Service(dist = "exp", rate = 1)
  Station<Customer> server;
}
