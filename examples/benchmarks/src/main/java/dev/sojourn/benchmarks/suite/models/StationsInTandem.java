package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** M/M/1 stations in a row, each at load 0.9. */
@Model
class StationsInTandem {
  @Source(dist = "exp", rate = 0.9, to = "stage[0]")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Queue(copies = 10)
  @Service(dist = "exp", rate = 1)
  @Route("stage[i+1]")
  Station<Customer>[] stage;

  /**
   * Each starts at its mean size, or the far end of a long row would stand idle for most of a run.
   */
  @OnStart
  void fill() {
    for (Station<Customer> station : stage) {
      for (int i = 0; i < 9; i++) {
        station.send(new Customer());
      }
    }
  }
}
