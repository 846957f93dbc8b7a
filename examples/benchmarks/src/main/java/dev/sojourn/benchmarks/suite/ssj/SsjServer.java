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

/** One FIFO server of rate 1, which is its own end of service. */
final class SsjServer extends Event {
  final Tally sojourn = new Tally();
  final Accumulate size;
  final ArrayDeque<SsjCustomer> queue = new ArrayDeque<>();
  @Nullable SsjServer next;

  private final RandomVariateGen services = new ExponentialGen(new LFSR113(), 1);
  private final Tally wait = new Tally();

  SsjServer(Simulator simulator) {
    super(simulator);
    size = new Accumulate(simulator);
  }

  void admit(SsjCustomer customer) {
    customer.arrivedAt = sim.time();
    queue.addLast(customer);
    size.update(queue.size());
    if (queue.size() == 1) {
      serve(customer);
    }
  }

  @Override
  public void actions() {
    SsjCustomer customer = queue.removeFirst();
    size.update(queue.size());
    sojourn.add(sim.time() - customer.arrivedAt);
    if (!queue.isEmpty()) {
      serve(queue.getFirst());
    }
    if (next != null) {
      next.admit(customer);
    }
  }

  private void serve(SsjCustomer customer) {
    wait.add(sim.time() - customer.arrivedAt);
    schedule(services.nextDouble());
  }
}
