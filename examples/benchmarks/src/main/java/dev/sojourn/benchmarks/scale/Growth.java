package dev.sojourn.benchmarks.scale;

import dev.sojourn.Experiment;
import dev.sojourn.Results;
import dev.sojourn.benchmarks.suite.ssj.SsjTwins;
import java.util.Locale;
import java.util.function.DoubleFunction;

/**
 * The cost of one more event as a model grows. It is the difference between a long and a short run,
 * which leaves out the building of the model. With a hundred of the stations in use, the tree is as
 * deep but the work stays in the cache, which tells the cost of the method from that of memory.
 */
public final class Growth {
  private static final double EVENTS = 1e7;
  private static final int ROUNDS = 3;

  private Growth() {}

  private record Timed(long events, double seconds) {}

  public static void main(String[] args) {
    System.out.println("model        n  ns/event  per log2(n)  seconds to build and measure");
    for (int n = 10; n <= 100_000; n *= 10) {
      row("stations", n, n, ours(n, StationRingSimulator.experiment().set("stage.copies", n)));
      row("SSJ", n, n, peer(n));
    }
    for (int n = 100; n <= 100_000; n *= 10) {
      row("100 busy", n, 100, ours(100, StationRingSimulator.experiment().set("stage.copies", n)));
    }
    for (int n = 10; n <= 10_000; n *= 10) {
      row("guarded", n, n, ours(n, GuardedRingSimulator.experiment().set("pass.copies", n)));
    }
  }

  private static DoubleFunction<Timed> ours(int jobs, Experiment experiment) {
    experiment.set("length", jobs).replications(1).threads(1);
    return until -> {
      Results.Point point = experiment.until(until).run().point();
      return new Timed(point.events(), point.seconds());
    };
  }

  private static DoubleFunction<Timed> peer(int stations) {
    return until -> {
      long start = System.nanoTime();
      long events = SsjTwins.ring(stations, until);
      return new Timed(events, (System.nanoTime() - start) / 1e9);
    };
  }

  private static void row(String model, int n, int jobs, DoubleFunction<Timed> run) {
    Timed brief = fastest(run, 1.0 / jobs);
    Timed full = fastest(run, 2 * EVENTS / jobs);
    double cost = 1e9 * (full.seconds() - brief.seconds()) / (full.events() - brief.events());
    System.out.printf(
        Locale.ROOT,
        "%-8s %,7d %7.0f %12.1f %8.2f%n",
        model,
        n,
        cost,
        cost * Math.log(2) / Math.log(n),
        brief.seconds());
  }

  private static Timed fastest(DoubleFunction<Timed> run, double until) {
    Timed best = run.apply(until);
    for (int round = 1; round < ROUNDS; round++) {
      Timed next = run.apply(until);
      best = next.seconds() < best.seconds() ? next : best;
    }
    return best;
  }
}
