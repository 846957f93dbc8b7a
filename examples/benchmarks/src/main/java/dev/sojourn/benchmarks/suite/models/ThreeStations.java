package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** The network of {@link ThreeResources}, written with stations. */
@Model
class ThreeStations {
  @Source(dist = "exp", rate = 1, to = "clerks")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Queue(servers = 5)
  @Service(dist = "exp", mean = 4.5)
  @Route("doctors")
  Station<Customer> clerks;

  @Queue(servers = 10)
  @Service(dist = "exp", mean = 9)
  @Route("cashiers")
  Station<Customer> doctors;

  @Queue(servers = 3)
  @Service(dist = "exp", mean = 2.7)
  Station<Customer> cashiers;
}
