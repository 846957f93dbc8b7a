package dev.sojourn.benchmarks.suite.ssj;

import java.util.ArrayDeque;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/**
 * Fifty servers with abandonment. A caller is its own time-out, scheduled only if it must wait, and
 * one that hangs up stays in the line, marked, so that nothing is searched.
 */
final class SsjAbandonment extends SsjArrivals {
  final Accumulate waiting;

  private final RandomVariateGen services = new ExponentialGen(new LFSR113(), 1);
  private final RandomVariateGen patience = new ExponentialGen(new LFSR113(), 0.5);
  private final ArrayDeque<Caller> line = new ArrayDeque<>();
  private final ArrayDeque<Completion> idle = new ArrayDeque<>();
  private final Tally wait = new Tally();
  private final Tally sojourn = new Tally();
  private int inLine;

  SsjAbandonment(Simulator simulator) {
    super(simulator, 47);
    waiting = new Accumulate(simulator);
    for (int i = 0; i < 50; i++) {
      idle.addLast(new Completion(simulator));
    }
  }

  @Override
  void arrive(double now) {
    Caller caller = new Caller(sim);
    Completion server = idle.pollLast();
    if (server == null) {
      line.addLast(caller);
      waiting.update(++inLine);
      caller.schedule(patience.nextDouble());
    } else {
      server.serve(caller);
    }
  }

  final class Caller extends Event {
    long account;
    double amount;
    final double arrivedAt;
    boolean gone;

    Caller(Simulator simulator) {
      super(simulator);
      arrivedAt = simulator.time();
    }

    @Override
    public void actions() {
      gone = true;
      waiting.update(--inLine);
    }
  }

  private final class Completion extends Event {
    private Caller caller;

    Completion(Simulator simulator) {
      super(simulator);
      caller = new Caller(simulator);
    }

    void serve(Caller starting) {
      caller = starting;
      wait.add(sim.time() - starting.arrivedAt);
      schedule(services.nextDouble());
    }

    @Override
    public void actions() {
      sojourn.add(sim.time() - caller.arrivedAt);
      Caller first = line.pollFirst();
      while (first != null && first.gone) {
        first = line.pollFirst();
      }
      if (first == null) {
        idle.addLast(this);
      } else {
        first.cancel();
        waiting.update(--inLine);
        serve(first);
      }
    }
  }
}
