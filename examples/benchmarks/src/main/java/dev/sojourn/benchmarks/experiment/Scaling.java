package dev.sojourn.benchmarks.experiment;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Measures the gain from a second core, and the memory that many tiny replications take. */
public final class Scaling {
  private static final int ROUNDS = 7;

  private Scaling() {}

  /** Prints the figures. Run it with a small heap, such as {@code -Xmx32m}. */
  public static void main(String[] args) {
    speedUp("long replications", 60, 1e6);
    speedUp("tiny replications", 100_000, 10);
    for (int count = 10_000; count <= 1_000_000; count *= 10) {
      memory(count);
    }
  }

  /** Two experiments that share nothing show what the machine's second core is worth. */
  private static void speedUp(String name, int replications, double until) {
    double one = Double.MAX_VALUE;
    double two = Double.MAX_VALUE;
    double apart = Double.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      one = Math.min(one, seconds(1, 1, replications, until));
      two = Math.min(two, seconds(1, 2, replications, until));
      apart = Math.min(apart, seconds(2, 1, replications / 2, until));
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f s on one thread; %.2f times as fast on two; %.2f as two separate halves%n",
        name,
        one,
        one / two,
        one / apart);
  }

  private static double seconds(int experiments, int threads, int replications, double until) {
    long began = System.nanoTime();
    IntStream.range(0, experiments)
        .parallel()
        .forEach(
            seed ->
                SingleServerSimulator.experiment()
                    .seed(seed)
                    .until(until)
                    .replications(replications)
                    .threads(threads)
                    .run());
    return (System.nanoTime() - began) / 1e9;
  }

  private static void memory(int replications) {
    Thread run =
        new Thread(
            () -> SingleServerSimulator.experiment().until(10).replications(replications).run());
    long most = 0;
    run.start();
    do {
      System.gc();
      most = Math.max(most, liveBytes());
      LockSupport.parkNanos(200_000_000);
    } while (run.isAlive());
    System.out.printf(
        Locale.ROOT, "%d replications: at most %.1f MB live%n", replications, most / 1e6);
  }

  /** As the last collection left it, since the run allocates again at once. */
  private static long liveBytes() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }
}
