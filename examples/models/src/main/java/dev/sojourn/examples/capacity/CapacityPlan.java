package dev.sojourn.examples.capacity;

import dev.sojourn.*;
import dev.sojourn.examples.basics.InferenceSimulator;
import java.nio.file.Path;
import java.util.Locale;

/** Finds the fewest servers that keep the 99th percentile of a trace's waits under a target. */
public final class CapacityPlan {
  private CapacityPlan() {}

  /** Takes a trace with TIMESTAMP, ContextTokens and GeneratedTokens, and a target in seconds. */
  public static void main(String[] args) {
    if (args.length != 2 || !args[1].matches("\\d*\\.?\\d+")) {
      System.err.println("give a trace and a target in seconds, such as: requests.csv 0.5");
      System.exit(2);
    }
    try {
      Path trace = Path.of(args[0]);
      int servers = fewestServers(trace, Double.parseDouble(args[1]));
      System.out.println("servers  p99 wait  utilization");
      for (int n = Math.max(1, servers - 2); n <= servers + 1; n++) {
        Results results = replay(trace, n);
        System.out.printf(
            Locale.ROOT,
            "%7d  %8.3f  %11.3f%s%n",
            n,
            results.mean("gpu.wait.p99"),
            results.mean("gpu.utilization"),
            n == servers ? "  <- the fewest that meet the target" : "");
      }
    } catch (InputException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  /** Under FIFO one more server lengthens nobody's wait, so bisection finds the answer. */
  public static int fewestServers(Path trace, double target) {
    int tooFew = 0;
    int enough = 1;
    while (replay(trace, enough).mean("gpu.wait.p99") > target) {
      tooFew = enough;
      enough *= 2;
    }
    while (enough - tooFew > 1) {
      int middle = (tooFew + enough) / 2;
      if (replay(trace, middle).mean("gpu.wait.p99") > target) {
        tooFew = middle;
      } else {
        enough = middle;
      }
    }
    return enough;
  }

  private static Results replay(Path trace, int servers) {
    return InferenceSimulator.experiment()
        .set("Request.trace", trace)
        .set("gpu.servers", servers)
        .stats("gpu.wait", "p99")
        .run();
  }
}
