package dev.sojourn.benchmarks.suite.ssj;

import dev.sojourn.benchmarks.suite.Workload;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.BinaryTree;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.simevents.eventlist.EventList;
import umontreal.ssj.simevents.eventlist.Henriksen;
import umontreal.ssj.simevents.eventlist.RedblackTree;
import umontreal.ssj.simevents.eventlist.SplayTree;
import umontreal.ssj.stat.Tally;

/**
 * The main class of a JVM that runs one twin. Each new LFSR113 is a fresh stream, so no seed is
 * set.
 */
public final class SsjTwins {
  public static final List<String> EVENT_LISTS =
      List.of("linked", "splay", "binary", "henriksen", "redblack");

  private final Simulator simulator;
  private final double until;

  private SsjTwins(String eventList, double until) {
    this.until = until;
    simulator = new Simulator(eventList(eventList));
    simulator.init();
  }

  /** Takes the names of the model and of the event list. */
  public static void main(String[] args) throws IOException {
    Workload twin = (until, seed) -> new SsjTwins(args[1], until).run(args[0]);
    twin.serve();
  }

  /** Runs a closed ring with a job for each station, and counts its events. */
  public static long ring(int stations, double until) {
    SsjTwins twins = new SsjTwins("henriksen", until);
    SsjServer[] row = twins.row(stations, 1);
    row[stations - 1].next = row[0];
    twins.advance();
    return Arrays.stream(row).mapToLong(server -> server.sojourn.numberObs()).sum();
  }

  private static EventList eventList(String name) {
    return switch (name) {
      case "linked" -> new DoublyLinked();
      case "splay" -> new SplayTree();
      case "binary" -> new BinaryTree();
      case "henriksen" -> new Henriksen();
      case "redblack" -> new RedblackTree();
      default -> throw new IllegalArgumentException("no event list is named " + name);
    };
  }

  private Workload.Answer run(String model) {
    return switch (model) {
      case "single" -> single();
      case "pool" -> pools(90, new SsjPool(simulator, 100, 1, null));
      case "abandon" -> abandon();
      case "priority" -> priority();
      case "sharing" -> sharing();
      case "choices" -> choices();
      case "process" -> threePools();
      case "holds" -> holds();
      case "tandem10" -> tandem(10);
      case "tandem100" -> tandem(100);
      case "tandem1000" -> tandem(1000);
      default -> throw new IllegalArgumentException("no twin is named " + model);
    };
  }

  private Workload.Answer single() {
    SsjServer server = new SsjServer(simulator);
    SsjArrivals source = source(0.9, now -> server.admit(new SsjCustomer(now)));
    advance();
    return new Workload.Answer(source.count, mean(server.sojourn));
  }

  private Workload.Answer threePools() {
    SsjPool cashiers = new SsjPool(simulator, 3, 2.7, null);
    SsjPool doctors = new SsjPool(simulator, 10, 9, cashiers);
    return pools(1, new SsjPool(simulator, 5, 4.5, doctors), doctors, cashiers);
  }

  private Workload.Answer pools(double rate, SsjPool... pools) {
    SsjPool first = pools[0];
    SsjArrivals source = source(rate, now -> first.admit(new SsjCustomer(now)));
    advance();
    return new Workload.Answer(
        source.count, Arrays.stream(pools).mapToDouble(pool -> mean(pool.sojourn)).sum());
  }

  private Workload.Answer abandon() {
    SsjAbandonment centre = new SsjAbandonment(simulator);
    centre.start();
    advance();
    return new Workload.Answer(centre.count, centre.waiting.average());
  }

  private Workload.Answer priority() {
    SsjPreemption server = new SsjPreemption(simulator);
    SsjArrivals low = source(0.45, now -> server.admitOrdinary(new SsjCustomer(now)));
    SsjArrivals high = source(0.45, now -> server.admitUrgent(new SsjCustomer(now)));
    advance();
    return new Workload.Answer(low.count + high.count, mean(server.urgentSojourn));
  }

  private Workload.Answer sharing() {
    SsjSharing server = new SsjSharing(simulator);
    SsjArrivals source = source(0.9, server::admit);
    advance();
    return new Workload.Answer(source.count, mean(server.sojourn));
  }

  private Workload.Answer choices() {
    SsjServer[] servers = new SsjServer[1000];
    Arrays.setAll(servers, i -> new SsjServer(simulator));
    RandomStream picks = new LFSR113();
    SsjArrivals source =
        source(
            900,
            now -> {
              SsjServer one = servers[picks.nextInt(0, servers.length - 1)];
              SsjServer other = servers[picks.nextInt(0, servers.length - 1)];
              (other.queue.size() < one.queue.size() ? other : one).admit(new SsjCustomer(now));
            });
    advance();
    double total = Arrays.stream(servers).mapToDouble(server -> server.sojourn.sum()).sum();
    double served = Arrays.stream(servers).mapToDouble(server -> server.sojourn.numberObs()).sum();
    return new Workload.Answer(source.count, total / served);
  }

  private Workload.Answer holds() {
    RandomVariateGen times = new ExponentialGen(new LFSR113(), 1);
    SsjHolder[] holders = new SsjHolder[10_000];
    for (int i = 0; i < holders.length; i++) {
      holders[i] = new SsjHolder(simulator, times);
      holders[i].schedule(times.nextDouble());
    }
    advance();
    double holds = Arrays.stream(holders).mapToDouble(holder -> holder.holds).sum();
    return new Workload.Answer(holds, holds / until / holders.length);
  }

  private Workload.Answer tandem(int stations) {
    SsjServer[] row = row(stations, 9);
    SsjServer first = row[0];
    SsjArrivals source = source(0.9, now -> first.admit(new SsjCustomer(now)));
    advance();
    double size = Arrays.stream(row).mapToDouble(server -> server.size.average()).sum();
    return new Workload.Answer(source.count, size / stations);
  }

  private SsjServer[] row(int stations, int jobsAtEach) {
    SsjServer[] row = new SsjServer[stations];
    Arrays.setAll(row, i -> new SsjServer(simulator));
    for (int i = 0; i < stations; i++) {
      row[i].next = i + 1 < stations ? row[i + 1] : null;
      for (int job = 0; job < jobsAtEach; job++) {
        row[i].admit(new SsjCustomer(0));
      }
    }
    return row;
  }

  private SsjArrivals source(double rate, DoubleConsumer arrival) {
    return new SsjArrivals(simulator, rate) {
      @Override
      void arrive(double now) {
        arrival.accept(now);
      }
    }.start();
  }

  private void advance() {
    new Event(simulator) {
      @Override
      public void actions() {
        simulator.stop();
      }
    }.schedule(until);
    simulator.start();
  }

  /** SSJ's own average logs a complaint when there are no values. */
  private static double mean(Tally tally) {
    return tally.sum() / tally.numberObs();
  }
}
