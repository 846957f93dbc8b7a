package dev.sojourn.benchmarks.speed;

import dev.sojourn.*;

/** M/M/1 stations in a row, each at load 0.9. */
@Model
class Tandem {
  @Source(dist = "exp", rate = Workload.LOAD, to = "stage[0]")
  static class Customer extends Entity {}

  @Queue(copies = 10)
  @Service(dist = "exp", rate = 1)
  @Route("stage[i+1]")
  Station<Customer>[] stage;
}
