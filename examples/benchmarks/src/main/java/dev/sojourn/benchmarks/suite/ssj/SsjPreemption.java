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
 * One server and two classes, with a line for each. Only the first of the low class is ever cut
 * off.
 */
final class SsjPreemption extends Event {
  final Tally urgentSojourn = new Tally();

  private final RandomVariateGen services = new ExponentialGen(new LFSR113(), 1);
  private final ArrayDeque<SsjCustomer> urgent = new ArrayDeque<>();
  private final ArrayDeque<SsjCustomer> ordinary = new ArrayDeque<>();
  private final Tally ordinarySojourn = new Tally();
  private final Tally wait = new Tally();
  private final Accumulate size;
  private double residual = Double.NaN;

  SsjPreemption(Simulator simulator) {
    super(simulator);
    size = new Accumulate(simulator);
  }

  void admitUrgent(SsjCustomer customer) {
    urgent.addLast(customer);
    size.update(urgent.size() + ordinary.size());
    if (urgent.size() == 1) {
      if (!ordinary.isEmpty()) {
        residual = time() - sim.time();
        cancel();
      }
      serve(customer);
    }
  }

  void admitOrdinary(SsjCustomer customer) {
    ordinary.addLast(customer);
    size.update(urgent.size() + ordinary.size());
    if (urgent.isEmpty() && ordinary.size() == 1) {
      serve(customer);
    }
  }

  @Override
  public void actions() {
    if (urgent.isEmpty()) {
      ordinarySojourn.add(sim.time() - ordinary.removeFirst().createdAt);
    } else {
      urgentSojourn.add(sim.time() - urgent.removeFirst().createdAt);
    }
    size.update(urgent.size() + ordinary.size());
    if (!urgent.isEmpty()) {
      serve(urgent.getFirst());
    } else if (!Double.isNaN(residual)) {
      schedule(residual);
      residual = Double.NaN;
    } else if (!ordinary.isEmpty()) {
      serve(ordinary.getFirst());
    }
  }

  private void serve(SsjCustomer customer) {
    wait.add(sim.time() - customer.createdAt);
    schedule(services.nextDouble());
  }
}
