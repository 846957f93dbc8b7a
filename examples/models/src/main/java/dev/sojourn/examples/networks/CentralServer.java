package dev.sojourn.examples.networks;

import dev.sojourn.*;

/** A closed network: twenty users think, and then share a processor and two disks. */
@Model(until = 10_000, warmup = 100)
class CentralServer {
  @Source(population = 20, to = "terminals")
  static class User extends Entity {}

  @Queue(servers = Queue.UNLIMITED)
  @Service(dist = "exp", mean = 5)
  @Route("cpu")
  Station<User> terminals;

  @Queue(discipline = Discipline.PS)
  @Service(dist = "exp", mean = 0.02)
  @Route(
      value = {"terminals", "fastDisk", "slowDisk"},
      weights = {1, 6, 3})
  Station<User> cpu;

  @Service(dist = "exp", mean = 0.05)
  @Route("cpu")
  Station<User> fastDisk;

  @Service(dist = "exp", mean = 0.08)
  @Route("cpu")
  Station<User> slowDisk;
}
