package dev.sojourn.benchmarks.processes;

import dev.sojourn.*;
import java.util.Arrays;
import java.util.Locale;

/**
 * Requests race their replies against a time-out that is always cancelled, long before it is due.
 */
@Model(replications = 1)
public class InFlight {
  private static final int ROUNDS = 7;

  @Param double inFlight = 5;
  Sim sim;

  @Source(dist = "exp", rate = 1)
  class Request extends Entity {
    @Lifecycle
    void call(Rng rng) {
      Promise<String> reply = sim.promise();
      sim.after(rng.expMean(inFlight), () -> reply.complete("ok"));
      sim.race(reply, sim.timer(1e9));
    }
  }

  @Metric
  double megabytes() {
    System.gc();
    Runtime runtime = Runtime.getRuntime();
    return (runtime.totalMemory() - runtime.freeMemory()) / 1e6;
  }

  /** Prints the medians. The two loads take turns, and a ratio is taken within each round. */
  public static void main(String[] args) {
    double[][] figures = new double[3][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      figures[0][round] = nanoseconds(run(5, 1e6));
      figures[1][round] = nanoseconds(run(5_000, 1e6));
      figures[2][round] = figures[1][round] / figures[0][round];
    }
    Arrays.stream(figures).forEach(Arrays::sort);
    System.out.printf(
        Locale.ROOT,
        "an event takes %.0f ns with 5 requests in flight and %.0f ns with 5,000: %.2f times%n"
            + "heap after 100,000 cancelled time-outs: %.1f MB; after 5,000,000: %.1f MB%n",
        figures[0][ROUNDS / 2],
        figures[1][ROUNDS / 2],
        figures[2][ROUNDS / 2],
        run(5_000, 1e5).mean("megabytes"),
        run(5_000, 5e6).mean("megabytes"));
  }

  private static Results.Point run(double inFlight, double requests) {
    return InFlightSimulator.experiment().set("inFlight", inFlight).until(requests).run().point();
  }

  private static double nanoseconds(Results.Point point) {
    return 1e9 * point.seconds() / (double) point.events();
  }
}
