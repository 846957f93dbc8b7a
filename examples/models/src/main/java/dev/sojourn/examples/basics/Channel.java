package dev.sojourn.examples.basics;

import dev.sojourn.*;

/** An M/G/1 queue as Matthes' scheme writes it: one state variable and two sources. */
@Model(until = 100_000)
class Channel {
  @State int packets;

  @Source(dist = "exp", rate = 0.15)
  void arrival() {
    packets++;
  }

  @Source(dist = "uniformInt(min=1, max=10)", when = "busy")
  void departure() {
    packets--;
  }

  boolean busy() {
    return packets > 0;
  }
}
