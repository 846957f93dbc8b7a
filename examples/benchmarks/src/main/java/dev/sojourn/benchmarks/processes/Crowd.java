package dev.sojourn.benchmarks.processes;

import dev.sojourn.*;
import java.util.Locale;

/** A million processes, all alive at once: half of them hold a seat, and half wait for one. */
@Model(until = 10, replications = 1)
public class Crowd {
  private static final int PEOPLE = 1_000_000;

  @Queue(servers = PEOPLE / 2)
  Resource seats;

  @Source(population = PEOPLE)
  class Person extends Entity {
    @Lifecycle
    void live(Rng rng) {
      while (true) {
        acquire(seats);
        hold(rng.expMean(2));
        release(seats);
      }
    }
  }

  @Metric
  double megabytes() {
    System.gc();
    Runtime runtime = Runtime.getRuntime();
    return (runtime.totalMemory() - runtime.freeMemory()) / 1e6;
  }

  /** Run it with -Xmx512m. */
  public static void main(String[] args) {
    Results.Point point = CrowdSimulator.experiment().run().point();
    System.out.printf(
        Locale.ROOT,
        "%.0f live processes in %.0f MB of heap (limit %.0f MB); %d events in %.1f s%n",
        point.mean("seats.size"),
        point.mean("megabytes"),
        Runtime.getRuntime().maxMemory() / 1e6,
        point.events(),
        point.seconds());
  }
}
