package dev.sojourn.examples.radio;

import dev.sojourn.*;
import java.util.ArrayList;
import java.util.List;

/**
 * CSMA/CA with binary exponential back-off, as in 802.11 without RTS/CTS. Every station hears every
 * other and always has a frame to send. Time is in microseconds, so {@code bits.rate} is in Mb/s.
 *
 * <p>A back-off counter is a Matthes clock: it runs at speed 1 while the medium is idle, and keeps
 * its residual at speed 0 while it is not.
 */
@Model(until = 20_000_000, warmup = 1_000_000)
@SuppressWarnings("NullAway.Init") // Sojourn fills in the counters.
class WirelessCell {
  @Param double slot = 9;

  /** Frame, acknowledgement and the spaces around them. A failure takes as long. */
  @Param double exchange = 330;

  @Param int payloadBits = 12_000;

  /** The chance that noise destroys a frame which did not collide. */
  @Param double frameLoss = 0.1;

  @Param int minWindow = 16;
  @Param int maxWindow = 1024;
  @Param int attempts = 7;

  @State boolean busy;
  Counter bits;
  Counter discarded;
  Tally collided;

  final List<Integer> onAir = new ArrayList<>();
  int[] failures = {};

  @OnStart
  void prepare(Sim sim) {
    failures = new int[(int) sim.param("station.copies")];
  }

  @Source(dist = "backOff", when = "contends", speed = "idle", copies = 10)
  void station(int i) {
    onAir.add(i);
  }

  /** Its order puts it after every counter that runs out in the same slot: those collide. */
  @Source(dist = "const(value=0)", when = "unheard", order = 1)
  void carrier() {
    busy = true;
  }

  @Source(dist = "const(value=exchange)", when = "isBusy")
  void outcome(Rng noise) {
    boolean collision = onAir.size() > 1;
    boolean delivered = !collision && !noise.bernoulli(frameLoss);
    bits.add(delivered ? payloadBits : 0);
    for (int i : onAir) {
      collided.add(collision ? 1 : 0);
      failures[i] = delivered ? 0 : failures[i] + 1;
      if (failures[i] == attempts) {
        discarded.add(1);
        failures[i] = 0;
      }
    }
    onAir.clear();
    busy = false;
  }

  double backOff(int i, Rng rng) {
    int window = (int) Math.min(maxWindow, minWindow * Math.pow(2, failures[i]));
    return slot * rng.uniformInt(0, window - 1);
  }

  boolean contends(int i) {
    return !onAir.contains(i);
  }

  double idle() {
    return busy ? 0 : 1;
  }

  boolean unheard() {
    return !busy && !onAir.isEmpty();
  }

  boolean isBusy() {
    return busy;
  }
}
