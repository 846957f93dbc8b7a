package dev.sojourn.benchmarks.experiment;

import dev.sojourn.Experiment;
import dev.sojourn.Method;
import dev.sojourn.Results;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Counts how often each method's 95% interval holds the truth, on M/M/1 at load 0.8. */
public final class Coverage {
  private static final String WAIT = "server.wait";
  private static final List<String> METRICS =
      List.of(WAIT, "server.size", "server.utilization", WAIT + ".p90");
  private static final double[] TRUTHS = {4, 4, 0.8, 5 * Math.log(8)};

  private final int first;
  private final int seeds;

  private Coverage(int first, int seeds) {
    this.first = first;
    this.seeds = seeds;
  }

  /** Prints a Markdown table. The arguments are the number of seeds (400) and the first (1). */
  public static void main(String[] args) {
    Coverage table =
        new Coverage(
            args.length > 1 ? Integer.parseInt(args[1]) : 1,
            args.length > 0 ? Integer.parseInt(args[0]) : 400);
    System.out.println(
        "| options | wait | size | utilization | wait.p90 | error of the wait | runs with a warning |");
    System.out.println("|---|---|---|---|---|---|---|");
    table.row("--until 10000 --warmup 500", e -> e.until(10_000).warmup(500));
    table.row("--until 10000 --warmup auto", e -> e.until(10_000).autoWarmup());
    table.row(
        "--until 10000 --warmup 500 --antithetic", e -> e.until(10_000).warmup(500).antithetic());
    table.row(
        "--until 10000 --warmup 500 --precision server.wait=0.05",
        e -> e.until(10_000).warmup(500).precision(WAIT, 0.05));
    for (Method method : List.of(Method.BATCH, Method.REGENERATIVE, Method.LEGALL)) {
      String flag = "--method " + method.name().toLowerCase(Locale.ROOT);
      double target = method == Method.LEGALL ? 0.1 : 0.05;
      table.row(flag + " --until 100000", e -> e.method(method));
      table.row(
          flag + " --until 10000 --precision server.wait=" + target,
          e -> e.method(method).until(10_000).precision(WAIT, target));
      table.row(flag + " --until 10000", e -> e.method(method).until(10_000));
    }
  }

  private void row(String options, UnaryOperator<Experiment> settings) {
    List<Results> runs =
        IntStream.range(first, first + seeds)
            .parallel()
            .mapToObj(
                seed ->
                    settings
                        .apply(
                            SingleServerSimulator.experiment()
                                .seed(seed)
                                .threads(1)
                                .stats(WAIT, "p90"))
                        .run())
            .toList();
    StringBuilder row = new StringBuilder("| `" + options + "` |");
    for (int i = 0; i < TRUTHS.length; i++) {
      String metric = METRICS.get(i);
      double truth = TRUTHS[i];
      row.append(percent(runs, run -> run.estimate(metric).contains(truth) ? 1 : 0));
    }
    row.append(percent(runs, run -> run.estimate(WAIT).relativeError()));
    System.out.println(row.append(percent(runs, run -> run.warnings().isEmpty() ? 0 : 1)));
  }

  private static String percent(List<Results> runs, ToDoubleFunction<Results> share) {
    return String.format(
        Locale.ROOT, " %.1f%% |", 100 * runs.stream().mapToDouble(share).average().orElseThrow());
  }
}
