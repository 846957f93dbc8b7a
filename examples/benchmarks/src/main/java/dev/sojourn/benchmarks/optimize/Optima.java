package dev.sojourn.benchmarks.optimize;

import dev.sojourn.Experiment;
import dev.sojourn.Results;
import dev.sojourn.examples.choice.StockroomSimulator;
import dev.sojourn.examples.choice.TransferLineSimulator;
import dev.sojourn.internal.experiment.result.Findings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/**
 * Counts how often optimize finds a known optimum. It takes the seeds, and a pattern of the rows.
 */
public final class Optima {
  private static final double ONE_PERCENT = 0.01;

  /**
   * A problem whose answer is known.
   *
   * @param gap how far a chosen design truly is from the best, as a share of the best
   * @param allowed the gap that still counts as right
   */
  private record KnownOptimum(
      String name,
      Supplier<Experiment> experiment,
      ToDoubleFunction<Map<String, String>> gap,
      double allowed) {}

  private Optima() {}

  public static void main(String[] args) {
    int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 200;
    Pattern chosen = Pattern.compile(args.length > 1 ? args[1] : "");
    System.out.println(
        "| problem | right | worst gap | replications | seconds |\n|---|---|---|---|---|");
    for (KnownOptimum problem : problems()) {
      if (chosen.matcher(problem.name).find()) {
        measure(problem, seeds);
      }
    }
  }

  private static void measure(KnownOptimum problem, int seeds) {
    int right = 0;
    double worst = 0;
    long replications = 0;
    long began = System.nanoTime();
    for (int seed = 1; seed <= seeds; seed++) {
      Results results = problem.experiment.get().seed(seed).optimize();
      double gap = results.best().map(best -> problem.gap.applyAsDouble(best.params())).orElse(1.0);
      right += gap <= problem.allowed ? 1 : 0;
      worst = Math.max(worst, gap);
      replications += Objects.requireNonNull(((Findings) results).optimum).replications();
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f%% | %s | %,d | %.3f |%n",
        problem.name,
        100.0 * right / seeds,
        problem.allowed == 0 ? "" : String.format(Locale.ROOT, "%.2f%%", 100 * worst),
        replications / seeds,
        (System.nanoTime() - began) / 1e9 / seeds);
  }

  private static List<KnownOptimum> problems() {
    return List.of(
        slippage(0),
        slippage(0.5),
        koenigLaw(),
        inventory(10, 35.0216),
        inventory(25, 54.2622),
        new KnownOptimum(
            "M/M/1 service rate",
            () -> ServiceRateSimulator.experiment().minimize("cost").over("mu", 1.2, 10),
            best -> (number(best, "mu") + 4 / (number(best, "mu") - 1)) / 5 - 1,
            ONE_PERCENT),
        line(1.1, 1.5, 0.923271),
        line(1, 1, 0.830759),
        staffing("Erlang C, 200 calls an hour", 200, false, "prompt>=0.8", 14),
        staffing("Erlang C, 2,000 calls an hour", 2000, false, "prompt>=0.8", 107),
        staffing("Erlang A, 80% answered in 20 s", 2000, true, "prompt>=0.8", 99),
        staffing("Erlang A, 3% hang up", 2000, true, "abandoned<=0.03", 103));
  }

  private static KnownOptimum slippage(double correlation) {
    return new KnownOptimum(
        "ten normals, correlation " + correlation,
        () ->
            SlippageSimulator.experiment()
                .set("correlation", correlation)
                .minimize("cost")
                .over("system", "0:9:1")
                .tolerance(Slippage.LEAD),
        best -> number(best, "system") == Slippage.BEST ? 0 : 1,
        0);
  }

  private static KnownOptimum koenigLaw() {
    return new KnownOptimum(
        "Koenig and Law's five policies",
        () -> {
          Experiment experiment = KoenigLawSimulator.experiment().minimize("cost").tolerance(1);
          for (int[] policy : new int[][] {{20, 40}, {20, 80}, {40, 60}, {40, 100}, {60, 100}}) {
            experiment.scenario(Map.of("s", policy[0], "S", policy[1]));
          }
          return experiment;
        },
        best -> number(best, "s") == 20 && number(best, "S") == 80 ? 0 : 1,
        0);
  }

  private static KnownOptimum inventory(int demand, double least) {
    return new KnownOptimum(
        "(s, S), demand " + demand,
        () ->
            StockroomSimulator.experiment()
                .set("demand", demand)
                .minimize("cost")
                .over("s", "0:60:1")
                .over("S", "20:120:1"),
        best ->
            InventoryCost.of((int) number(best, "s"), (int) number(best, "S"), demand) / least - 1,
        ONE_PERCENT);
  }

  private static KnownOptimum line(double rate2, double rate3, double most) {
    Supplier<Experiment> line =
        () -> TransferLineSimulator.experiment().set("rate2", rate2).set("rate3", rate3);
    return new KnownOptimum(
        "ten buffer places, rates 1, " + rate2 + ", " + rate3,
        () ->
            line.get()
                .maximize("third.count")
                .over("before2", "0:10:1")
                .over("before3", "0:10:1")
                .subjectTo("before2+before3=10"),
        best -> {
          Experiment chosen = line.get().warmup(0).until(1);
          best.forEach(chosen::set);
          return 1 - chosen.solve().mean("third.count") / most;
        },
        ONE_PERCENT);
  }

  /** Only the least number of agents counts as right, though one more may be within 1% of it. */
  private static KnownOptimum staffing(
      String name, int callsAnHour, boolean impatient, String target, int least) {
    return new KnownOptimum(
        name,
        () ->
            ErlangChainSimulator.experiment()
                .set("rate", callsAnHour / 60.0)
                .set("patienceRate", impatient ? 1.0 / 3 : 0)
                .minimize("agents")
                .over("agents", "1:200:1")
                .subjectTo(target),
        best -> number(best, "agents") == least ? 0 : 1,
        0);
  }

  private static double number(Map<String, String> params, String name) {
    return Double.parseDouble(Objects.requireNonNull(params.get(name)));
  }
}
