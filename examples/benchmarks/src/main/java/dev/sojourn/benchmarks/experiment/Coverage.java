package dev.sojourn.benchmarks.experiment;

import dev.sojourn.Experiment;
import dev.sojourn.Method;
import dev.sojourn.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Counts how often a 95% interval holds the truth, and how often it misses with no warning. */
public final class Coverage {
  private static final String WAIT = "server.wait";
  private static final String P99 = WAIT + ".p99";

  private final int seeds;
  private final int first;
  private final @Nullable Pattern chosen;

  private Coverage(String[] args) {
    seeds = args.length > 0 ? Integer.parseInt(args[0]) : 400;
    first = args.length > 1 ? Integer.parseInt(args[1]) : 1;
    chosen = args.length > 2 ? Pattern.compile(args[2]) : null;
  }

  /** A row's options: a precision or a budget of 0 is none. */
  private record Options(Method method, int until, boolean warms, int percent, int budget) {
    /** The longest rows go without, to save time. */
    boolean hasQuantile() {
      return percent != 5;
    }

    Experiment applyTo(Experiment experiment) {
      experiment.method(method).until(until);
      if (hasQuantile()) {
        experiment.stats(WAIT, "p99");
      }
      if (warms) {
        experiment.autoWarmup();
      }
      if (percent > 0) {
        experiment.precision(WAIT, percent / 100.0);
      }
      return budget > 0 ? experiment.budget(budget) : experiment;
    }

    @Override
    public String toString() {
      return (method == Method.REPLICATIONS
              ? ""
              : "--method " + method.name().toLowerCase(Locale.ROOT) + " ")
          + "--until "
          + until
          + (warms ? " --warmup auto" : "")
          + (percent > 0 ? " --precision " + percent + "%" : "")
          + (budget > 0 ? " --budget " + budget : "");
    }
  }

  /**
   * Prints three Markdown tables. The arguments are the number of seeds (400), the first (1), and a
   * regular expression that chooses rows by their queue and options. Without it, each queue but the
   * first is run by only some methods.
   */
  public static void main(String[] args) {
    Coverage tables = new Coverage(args);
    KnownQueue saturated = KnownQueue.markov(1, 0.95);
    KnownQueue pareto = KnownQueue.pareto(2.5);
    List<KnownQueue> hard =
        List.of(
            saturated,
            KnownQueue.markov(4, 0.95),
            KnownQueue.onOff(),
            KnownQueue.lognormal(),
            pareto);

    heading("Easy");
    for (KnownQueue queue : List.of(KnownQueue.markov(1, 0.8), KnownQueue.markov(2, 0.6))) {
      boolean usual = queue.name().startsWith("M/M/1");
      tables.row(queue, new Options(Method.REPLICATIONS, 10_000, true, 0, 0), true);
      for (Method method : Method.values()) {
        tables.row(
            queue,
            new Options(method, method == Method.REPLICATIONS ? 10_000 : 100_000, false, 0, 0),
            usual);
      }
    }

    heading("Too short");
    for (KnownQueue queue : hard) {
      boolean usual = queue.equals(saturated);
      tables.row(queue, new Options(Method.REPLICATIONS, 2000, false, 0, 0), true);
      tables.row(queue, new Options(Method.REPLICATIONS, 10_000, true, 0, 0), usual);
      for (Method method : List.of(Method.BATCH, Method.REGENERATIVE, Method.LEGALL)) {
        tables.row(
            queue, new Options(method, 50_000, false, 0, 0), usual || method == Method.BATCH);
      }
    }

    heading("To a precision");
    tables.row(saturated, new Options(Method.REPLICATIONS, 2000, true, 5, 0), true);
    tables.row(saturated, new Options(Method.REPLICATIONS, 10_000, true, 5, 0), false);
    for (Method method : Method.values()) {
      for (KnownQueue queue : hard) {
        boolean cheap = !queue.name().endsWith("0.95");
        boolean usual =
            method == Method.REPLICATIONS
                ? !queue.equals(saturated)
                : queue.equals(saturated) || (cheap && method == Method.BATCH);
        // No budget is enough for Pareto service, and Chebyshev's intervals are twice as wide.
        int percent = method == Method.LEGALL ? 30 : 15;
        tables.row(
            queue, new Options(method, 2000, true, percent, queue.equals(pareto) ? 128 : 0), usual);
      }
    }
  }

  private static void heading(String title) {
    System.out.println("\n## " + title + "\n");
    System.out.println(
        "| queue | options | mean | p99 | silent misses: mean | p99 | warned | error | million events |");
    System.out.println("|---|---|---|---|---|---|---|---|---|");
  }

  private void row(KnownQueue queue, Options options, boolean usual) {
    String head = "| " + queue.name() + " | `" + options + "` |";
    if (chosen == null ? !usual : !chosen.matcher(head).find()) {
      return;
    }
    List<Results> runs = new ArrayList<>();
    for (int seed = first; seed < first + seeds; seed++) {
      runs.add(options.applyTo(queue.experiment().get()).seed(seed).threads(1).run());
    }
    Predicate<Results> mean = run -> run.estimate(WAIT).contains(queue.mean());
    Predicate<Results> p99 = run -> run.estimate(P99).contains(queue.p99());
    Predicate<Results> warned = run -> !run.warnings().isEmpty();
    StringBuilder row = new StringBuilder(head);
    row.append(percent(runs, mean)).append(options.hasQuantile() ? percent(runs, p99) : " |");
    row.append(percent(runs, mean.or(warned).negate()))
        .append(options.hasQuantile() ? percent(runs, p99.or(warned).negate()) : " |");
    row.append(percent(runs, warned));
    double error = median(runs, run -> run.estimate(WAIT).relativeError());
    double events = median(runs, run -> (double) run.point().events());
    System.out.println(
        row.append(String.format(Locale.ROOT, " %.1f%% | %.2f |", 100 * error, events / 1e6)));
  }

  private static String percent(List<Results> runs, Predicate<Results> counted) {
    return String.format(
        Locale.ROOT, " %.1f%% |", 100.0 * runs.stream().filter(counted).count() / runs.size());
  }

  private static double median(List<Results> runs, ToDoubleFunction<Results> figure) {
    return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
  }
}
