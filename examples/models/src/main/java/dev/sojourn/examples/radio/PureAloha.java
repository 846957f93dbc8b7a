package dev.sojourn.examples.radio;

import dev.sojourn.*;

/**
 * Frames of length 1 go on the air whenever they like, and those that overlap are all lost. At an
 * offered load of G, which is {@code Frame.rate}, {@code carried.rate} is G exp(-2G).
 */
@Model(until = 100_000)
class PureAloha {
  @Source(dist = "exp", rate = 0.5, to = "air")
  static class Frame extends Entity {}

  @Queue(servers = Queue.UNLIMITED)
  @Service(dist = "const", mean = 1)
  Station<Frame> air;

  Counter carried;

  /** Whether the present spell of sound has had more than one frame in it. */
  boolean garbled;

  @OnArrival("air")
  void begin() {
    garbled = air.size() > 0;
  }

  @OnDeparture("air")
  void end() {
    carried.add(garbled ? 0 : 1);
  }
}
