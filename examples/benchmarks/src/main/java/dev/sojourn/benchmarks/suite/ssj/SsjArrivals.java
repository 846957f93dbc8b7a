package dev.sojourn.benchmarks.suite.ssj;

import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** A Poisson source, as one event that schedules itself again. */
abstract class SsjArrivals extends Event {
  private final RandomVariateGen gaps;
  long count;

  SsjArrivals(Simulator simulator, double rate) {
    super(simulator);
    gaps = new ExponentialGen(new LFSR113(), rate);
  }

  abstract void arrive(double now);

  final SsjArrivals start() {
    schedule(gaps.nextDouble());
    return this;
  }

  @Override
  public final void actions() {
    count++;
    schedule(gaps.nextDouble());
    arrive(sim.time());
  }
}
