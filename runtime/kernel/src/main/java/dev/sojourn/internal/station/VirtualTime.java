package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Clock;

/**
 * The integral of a speed that changes in steps. Residuals that run down together are each kept as
 * the reading at which they end, so a change of speed touches none of them.
 */
final class VirtualTime {
  private double since;
  private double reading;
  private double speed = 1;

  double speed() {
    return speed;
  }

  double at(double time) {
    return time <= since ? reading : reading + (time - since) * speed;
  }

  /** When it comes to a reading, if the speed holds. */
  double when(double target) {
    if (target <= reading) {
      return since;
    }
    return speed == 0 ? Clock.NEVER : since + (target - reading) / speed;
  }

  /** Pins a reading that has just fallen due, so that equal residuals end at exactly one time. */
  void reach(double target, double time) {
    boolean isTheClock = speed == 1 && since == 0 && reading == 0;
    if (!isTheClock && target > reading) {
      reading = target;
      since = time;
    }
  }

  void setSpeed(double wanted, double now) {
    if (wanted != speed) {
      reading = at(now);
      since = now;
      speed = wanted;
    }
  }

  /** Starts afresh when nothing depends on past readings. At speed 1 it reads the time itself. */
  void reset(double wanted, double now) {
    since = wanted == 1 ? 0 : now;
    reading = 0;
    speed = wanted;
  }
}
