package dev.sojourn.examples.atm;

import dev.sojourn.*;

/** One direction of a circuit: the host's link, a switch, its output port and the long fibre. */
class Path {
  @Param double accessMbps = 155;
  @Param double trunkMbps = 45;

  /** The adapter holds the whole send buffer, so it loses nothing. */
  @Service(dist = "onAccess")
  @Route("fabric")
  Station<Cell> access;

  @Queue(servers = Queue.UNLIMITED)
  @Service(dist = "const", mean = 4)
  @Route("port")
  Station<Cell> fabric;

  @Queue(capacity = 256)
  @Service(dist = "onTrunk")
  @Route("fibre")
  Station<Cell> port;

  /** About 400 km. */
  @Queue(servers = Queue.UNLIMITED)
  @Service(dist = "const", mean = 2000)
  Station<Cell> fibre;

  double onAccess() {
    return Cell.BITS / accessMbps;
  }

  double onTrunk() {
    return Cell.BITS / trunkMbps;
  }
}
