package dev.sojourn.benchmarks.suite.ssj;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/** FIFO servers that share a line, each a reused event. */
final class SsjPool {
  final Tally sojourn = new Tally();

  private final Simulator simulator;
  private final RandomVariateGen services;
  private final @Nullable SsjPool next;
  private final ArrayDeque<SsjCustomer> line = new ArrayDeque<>();
  private final ArrayDeque<Completion> idle = new ArrayDeque<>();
  private final Tally wait = new Tally();
  private final Accumulate size;
  private int present;

  SsjPool(Simulator simulator, int servers, double mean, @Nullable SsjPool next) {
    this.simulator = simulator;
    this.next = next;
    services = new ExponentialGen(new LFSR113(), 1 / mean);
    size = new Accumulate(simulator);
    for (int i = 0; i < servers; i++) {
      idle.addLast(new Completion());
    }
  }

  void admit(SsjCustomer customer) {
    customer.arrivedAt = simulator.time();
    size.update(++present);
    Completion server = idle.pollLast();
    if (server == null) {
      line.addLast(customer);
    } else {
      server.serve(customer);
    }
  }

  private final class Completion extends Event {
    private SsjCustomer customer = new SsjCustomer(0);

    Completion() {
      super(simulator);
    }

    void serve(SsjCustomer starting) {
      customer = starting;
      wait.add(sim.time() - starting.arrivedAt);
      schedule(services.nextDouble());
    }

    @Override
    public void actions() {
      SsjCustomer served = customer;
      size.update(--present);
      sojourn.add(sim.time() - served.arrivedAt);
      SsjCustomer first = line.pollFirst();
      if (first == null) {
        idle.addLast(this);
      } else {
        serve(first);
      }
      if (next != null) {
        next.admit(served);
      }
    }
  }
}
