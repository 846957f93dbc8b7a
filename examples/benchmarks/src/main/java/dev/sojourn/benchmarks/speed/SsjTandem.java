package dev.sojourn.benchmarks.speed;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.EventList;
import umontreal.ssj.stat.Tally;

/**
 * The peer, tuned: LFSR113, one reused event for each source, an array for each queue. It keeps
 * wait, sojourn and size, which is less than Sojourn does.
 */
final class SsjTandem {
  private final Simulator simulator;
  private final Stage first;
  private long events;

  SsjTandem(EventList list, int stations) {
    simulator = new Simulator(list);
    simulator.init();
    Stage stage = new Stage(null);
    for (int i = 1; i < stations; i++) {
      stage = new Stage(stage);
    }
    first = stage;
  }

  Workload.Outcome run(double until) {
    new Arrival().plan();
    advanceTo(until);
    return new Workload.Outcome(events, first.sojourn.average());
  }

  /** Joins the last station to the first, and gives each a job in place of any arrivals. */
  long runAsRing(double until) {
    Stage last = first;
    for (Stage stage = first; stage != null; stage = stage.next) {
      stage.admit(new Customer());
      last = stage;
    }
    last.next = first;
    advanceTo(until);
    return events;
  }

  private void advanceTo(double until) {
    new Event(simulator) {
      @Override
      public void actions() {
        simulator.stop();
      }
    }.schedule(until);
    simulator.start();
  }

  private static final class Customer {
    double arrivedAt;
  }

  private final class Arrival extends Event {
    private final RandomVariateGen gaps = new ExponentialGen(new LFSR113(), Workload.LOAD);

    Arrival() {
      super(simulator);
    }

    @Override
    public void actions() {
      events++;
      plan();
      first.admit(new Customer());
    }

    void plan() {
      schedule(gaps.nextDouble());
    }
  }

  private final class Stage extends Event {
    private final RandomVariateGen services = new ExponentialGen(new LFSR113(), 1);
    private final ArrayDeque<Customer> queue = new ArrayDeque<>();
    private final Tally wait = new Tally();
    private final Tally sojourn = new Tally();
    private final Accumulate size = new Accumulate(simulator);
    private @Nullable Stage next;

    Stage(@Nullable Stage next) {
      super(simulator);
      this.next = next;
    }

    void admit(Customer customer) {
      customer.arrivedAt = simulator.time();
      queue.addLast(customer);
      size.update(queue.size());
      if (queue.size() == 1) {
        serve(customer);
      }
    }

    @Override
    public void actions() {
      events++;
      Customer customer = queue.removeFirst();
      size.update(queue.size());
      sojourn.add(simulator.time() - customer.arrivedAt);
      if (!queue.isEmpty()) {
        serve(queue.getFirst());
      }
      if (next != null) {
        next.admit(customer);
      }
    }

    private void serve(Customer customer) {
      wait.add(simulator.time() - customer.arrivedAt);
      schedule(services.nextDouble());
    }
  }
}
