package dev.sojourn.benchmarks.solve;

import dev.sojourn.Entity;
import dev.sojourn.Model;
import dev.sojourn.Queue;
import dev.sojourn.Route;
import dev.sojourn.Service;
import dev.sojourn.Source;
import dev.sojourn.Station;

/** Two buffers in a row, with 1,000 sizes each: a million states. */
@Model
class TwoStations {
  @Source(dist = "exp", rate = 0.97, to = "first")
  static class Packet extends Entity {}

  @Queue(capacity = 999)
  @Service(dist = "exp", rate = 1)
  @Route("second")
  Station<Packet> first;

  @Queue(capacity = 999)
  @Service(dist = "exp", rate = 0.99)
  Station<Packet> second;
}
