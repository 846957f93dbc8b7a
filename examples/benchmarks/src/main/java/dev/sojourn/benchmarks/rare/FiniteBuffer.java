package dev.sojourn.benchmarks.rare;

import dev.sojourn.*;

/** M/M/1/K with a loss of about 1e-12. */
@Model(until = 20_000, warmup = 500)
class FiniteBuffer {
  @Source(dist = "exp", rate = 0.5, to = "link")
  static class Packet extends Entity {
    double size;
  }

  @Queue(capacity = 39)
  @Service(dist = "exp", mean = 1)
  Station<Packet> link;
}
