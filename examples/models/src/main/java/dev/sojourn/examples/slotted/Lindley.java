package dev.sojourn.examples.slotted;

import dev.sojourn.*;

/**
 * Lindley's recurrence beside the queue that it describes. Each customer waits for what the last
 * one waited and was served, less the gap between them, so the two mean waits are the same.
 */
@Model
public class Lindley {
  static class Customer extends Entity {
    double work;
  }

  @Service(dist = "work")
  Station<Customer> server;

  Tally recurrence;
  double wait;
  double lastWork;
  double lastArrival;

  @Source(dist = "exp", rate = 0.8, limit = 100_000, to = "server")
  Customer arrival(Sim sim, Rng rng) {
    wait = Math.max(0, wait + lastWork - (sim.now() - lastArrival));
    recurrence.add(wait);

    Customer customer = new Customer();
    customer.work = rng.expMean(1);
    lastWork = customer.work;
    lastArrival = sim.now();
    return customer;
  }

  double work(Customer customer) {
    return customer.work;
  }
}
