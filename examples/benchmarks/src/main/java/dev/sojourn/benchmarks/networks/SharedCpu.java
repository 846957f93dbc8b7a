package dev.sojourn.benchmarks.networks;

import dev.sojourn.*;

/** A fixed number of jobs share a processor, and each comes straight back when it is done. */
@Model(until = 1, replications = 1)
class SharedCpu {
  @Source(population = 1, to = "cpu")
  static class Job extends Entity {}

  @Queue(discipline = Discipline.PS)
  @Service(dist = "exp", mean = 1)
  @Route("cpu")
  Station<Job> cpu;
}
