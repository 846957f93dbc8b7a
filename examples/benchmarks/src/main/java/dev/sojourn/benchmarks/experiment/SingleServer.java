package dev.sojourn.benchmarks.experiment;

import dev.sojourn.Entity;
import dev.sojourn.Model;
import dev.sojourn.Queue;
import dev.sojourn.Service;
import dev.sojourn.Source;
import dev.sojourn.Station;

/** M/M/1 at load 0.8. */
@Model(until = 100_000)
class SingleServer {
  @Source(dist = "exp", rate = 0.8, to = "server")
  static class Customer extends Entity {}

  @Queue
  @Service(dist = "exp", rate = 1)
  Station<Customer> server;
}
