package dev.sojourn.examples.networks;

import dev.sojourn.*;

/**
 * A stochastic Petri net of three machines and one repairer. A place is a state variable, and a
 * transition is a source whose guard asks for its input tokens.
 */
@Model(until = 100_000)
class PetriNet {
  @State int working = 3;
  @State int broken;
  @State int inRepair;
  @State int repairers = 1;

  /** Its speed is its number of tokens, so each machine fails at the given rate. */
  @Source(dist = "exp", rate = 0.1, speed = "machinesAtRisk")
  void fail() {
    working--;
    broken++;
  }

  /** An immediate transition. */
  @Source(dist = "const", mean = 0, when = "canStart")
  void start() {
    broken--;
    repairers--;
    inRepair++;
  }

  @Source(dist = "exp", rate = 0.5, when = "canFinish")
  void finish() {
    inRepair--;
    repairers++;
    working++;
  }

  double machinesAtRisk() {
    return working;
  }

  boolean canStart() {
    return broken > 0 && repairers > 0;
  }

  boolean canFinish() {
    return inRepair > 0;
  }
}
