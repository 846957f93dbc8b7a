package dev.sojourn.spark;

import dev.sojourn.Entity;
import dev.sojourn.Model;
import dev.sojourn.Queue;
import dev.sojourn.Service;
import dev.sojourn.Source;
import dev.sojourn.Station;

/** An M/M/1/10 queue. */
@Model(until = 200)
class Link {
  @Source(dist = "exp", rate = 0.7, to = "link")
  static class Packet extends Entity {}

  @Queue(capacity = 10)
  @Service(dist = "exp", rate = 1.0)
  Station<Packet> link;
}
