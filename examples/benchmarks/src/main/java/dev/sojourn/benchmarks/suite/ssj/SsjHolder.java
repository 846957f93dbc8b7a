package dev.sojourn.benchmarks.suite.ssj;

import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** A process that only holds, as an event that schedules itself again. */
final class SsjHolder extends Event {
  long account;
  double amount;
  long holds;

  private final RandomVariateGen times;

  SsjHolder(Simulator simulator, RandomVariateGen times) {
    super(simulator);
    this.times = times;
  }

  @Override
  public void actions() {
    holds++;
    schedule(times.nextDouble());
  }
}
