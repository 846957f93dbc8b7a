package dev.sojourn.examples.networks;

import dev.sojourn.*;

/** A state machine on bare sources: each transition is a source, guarded by the state it leaves. */
@Model(until = 100_000)
class PowerStates {
  enum Power {
    BUSY,
    IDLE,
    ASLEEP
  }

  @State Power power = Power.IDLE;

  @Source(dist = "exp", mean = 10, when = "resting")
  void request() {
    power = Power.BUSY;
  }

  @Source(dist = "exp", mean = 2, when = "busy")
  void finish() {
    power = Power.IDLE;
  }

  /** A request that comes first makes it inactive, so the next idle period starts it afresh. */
  @Source(dist = "const", mean = 5, when = "idle")
  void doze() {
    power = Power.ASLEEP;
  }

  boolean resting() {
    return power != Power.BUSY;
  }

  boolean busy() {
    return power == Power.BUSY;
  }

  boolean idle() {
    return power == Power.IDLE;
  }
}
