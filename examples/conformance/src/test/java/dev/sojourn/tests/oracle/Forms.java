package dev.sojourn.tests.oracle;

import dev.sojourn.*;

/** One model for each form of the loop that the processor writes. All follow {@link #given}. */
final class Forms {
  static volatile Scheme given;

  private Forms() {}

  /** Few enough to be compared in the loop, and declared against the order of their names. */
  @Model
  static class Compared {
    final Scheme scheme = given;

    @Source(dist = "cDelay", when = "cRuns", speed = "cSpeed", order = -1)
    void c(Sim sim) {
      scheme.fire(2, sim.now());
    }

    double cDelay() {
      return scheme.draw(2);
    }

    boolean cRuns() {
      return scheme.isActive(2);
    }

    double cSpeed() {
      return scheme.speed(2);
    }

    @Source(dist = "bDelay", when = "bRuns", speed = "bSpeed")
    void b(Sim sim) {
      scheme.fire(1, sim.now());
    }

    double bDelay() {
      return scheme.draw(1);
    }

    boolean bRuns() {
      return scheme.isActive(1);
    }

    double bSpeed() {
      return scheme.speed(1);
    }

    @Source(dist = "aDelay", when = "aRuns", speed = "aSpeed")
    void a(Sim sim) {
      scheme.fire(0, sim.now());
    }

    double aDelay() {
      return scheme.draw(0);
    }

    boolean aRuns() {
      return scheme.isActive(0);
    }

    double aSpeed() {
      return scheme.speed(0);
    }
  }

  abstract static class Ring {
    final Scheme scheme = given;

    double delay(int i) {
      return scheme.draw(i);
    }

    boolean runs(int i) {
      return scheme.isActive(i);
    }

    double pace(int i) {
      return scheme.speed(i);
    }
  }

  /** On the tournament tree, with every guard asked after every event. */
  @Model
  static class Tree extends Ring {
    @Source(dist = "delay", when = "runs", speed = "pace", copies = 2)
    void site(int i, Sim sim) {
      scheme.fire(i, sim.now());
    }
  }

  /** On the tree, with only the readers of what was written asked again. */
  @Model
  static class Local extends Ring {
    @State int[] cells = scheme.cells;

    @Source(
        dist = "delay",
        when = "runs",
        speed = "pace",
        copies = 2,
        reads = {"cells[i]", "cells[i+1]"},
        writes = "cells[i]")
    void site(int i, Sim sim) {
      scheme.fire(i, sim.now());
    }
  }
}
