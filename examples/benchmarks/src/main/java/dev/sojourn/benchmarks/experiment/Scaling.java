package dev.sojourn.benchmarks.experiment;

import dev.sojourn.Experiment;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;

/** Measures the gain from a second core, and the memory that many tiny replications take. */
public final class Scaling {
  private static final int ROUNDS = 7;

  private Scaling() {}

  /** Prints the figures. Run it with a small heap, such as {@code -Xmx32m}. */
  public static void main(String[] args) {
    speedUp("long replications", 16, 1e6);
    speedUp("tiny replications", 100_000, 10);
    for (int count = 10_000; count <= 1_000_000; count *= 10) {
      memory(count);
    }
  }

  private static void speedUp(String name, int replications, double until) {
    double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
    for (int round = 0; round < 2 * ROUNDS; round++) {
      Experiment experiment =
          SingleServerSimulator.experiment().until(until).replications(replications);
      long began = System.nanoTime();
      experiment.threads(1 + round % 2).run();
      best[round % 2] = Math.min(best[round % 2], (System.nanoTime() - began) / 1e9);
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f s on one thread, %.2f s on two, %.2f times as fast%n",
        name,
        best[0],
        best[1],
        best[0] / best[1]);
  }

  private static void memory(int replications) {
    Thread run =
        new Thread(
            () -> SingleServerSimulator.experiment().until(10).replications(replications).run());
    Runtime runtime = Runtime.getRuntime();
    long most = 0;
    run.start();
    do {
      System.gc();
      most = Math.max(most, runtime.totalMemory() - runtime.freeMemory());
      LockSupport.parkNanos(200_000_000);
    } while (run.isAlive());
    System.out.printf(
        Locale.ROOT, "%d replications: at most %.1f MB live%n", replications, most / 1e6);
  }
}
