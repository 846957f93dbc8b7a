package dev.sojourn.benchmarks.experiment;

import dev.sojourn.Entity;
import dev.sojourn.Model;
import dev.sojourn.Service;
import dev.sojourn.Source;
import dev.sojourn.Station;

/** One server at load 0.75, whose Poisson source is on for half of the time. */
@Model(until = 100_000)
class OnOffServer {
  @Source(dist = "exp", rate = 1.5, on = "exp(mean=10)", off = "exp(mean=10)", to = "server")
  static class Customer extends Entity {}

  @Service(dist = "exp", rate = 1)
  Station<Customer> server;
}
