package dev.sojourn.benchmarks.suite.ssj;

import java.util.PriorityQueue;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/** Processor sharing in virtual time: a heap of finishing tags, and one event for the least. */
final class SsjSharing extends Event {
  final Tally sojourn = new Tally();

  private final RandomVariateGen services = new ExponentialGen(new LFSR113(), 1);
  private final PriorityQueue<Tagged> present = new PriorityQueue<>();
  private final Accumulate size;
  private double virtualTime;
  private double settledAt;

  private record Tagged(double finish, double arrivedAt, long account, double amount)
      implements Comparable<Tagged> {
    @Override
    public int compareTo(Tagged other) {
      return Double.compare(finish, other.finish);
    }
  }

  SsjSharing(Simulator simulator) {
    super(simulator);
    size = new Accumulate(simulator);
  }

  void admit(double now) {
    if (!present.isEmpty()) {
      virtualTime += (now - settledAt) / present.size();
      cancel();
    }
    present.add(new Tagged(virtualTime + services.nextDouble(), now, 0, 0));
    plan(now);
  }

  @Override
  public void actions() {
    Tagged done = present.remove();
    virtualTime = done.finish;
    sojourn.add(sim.time() - done.arrivedAt);
    plan(sim.time());
  }

  private void plan(double now) {
    settledAt = now;
    size.update(present.size());
    if (!present.isEmpty()) {
      schedule(Math.max(0, present.element().finish - virtualTime) * present.size());
    }
  }
}
