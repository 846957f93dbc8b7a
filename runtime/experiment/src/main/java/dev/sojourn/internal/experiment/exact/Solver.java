package dev.sojourn.internal.experiment.exact;

import dev.sojourn.Estimate;
import dev.sojourn.StateLaw;
import dev.sojourn.StateTable;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.result.Solved;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.solve.Exact;
import dev.sojourn.internal.solve.MarkovModel;
import dev.sojourn.internal.solve.ReachableStates;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;

/** Solves the points of a plan, one at a time, since one may take most of the memory. */
public final class Solver {
  /** The name of the method, in results. */
  public static final String METHOD = "exact";

  /** Laws beyond so many states in all are let go, and found again if they are asked for. */
  private static final int MOST_KEPT = 1_000_000;

  private final Plan plan;
  private final List<Double> times;
  private final String timeName;
  private final List<PointResult> results = new ArrayList<>();
  private long kept;

  private Solver(Plan plan, List<Double> times) {
    this.plan = plan;
    this.times = times;
    boolean taken = plan.settings.containsKey("at") || plan.sweep.names().contains("at");
    timeName = taken ? "--at" : "at";
  }

  /** The steady state of each point; or, given times, its law at each of them. */
  public static Findings solve(Plan plan, List<Double> times) {
    for (double time : times) {
      if (!(time >= 0 && Double.isFinite(time))) {
        throw new BadInput(
            "the time is " + Words.number(time) + ", but must be a finite time, 0 or more");
      }
    }
    plan.check();
    return new Solver(plan, times).run();
  }

  /** The state table of a plan that has one point. */
  public static StateTable states(Plan plan) {
    plan.check();
    if (plan.sweep.size() > 1) {
      throw new BadInput(
          "states are listed for one point, but the sweep has "
              + plan.sweep.size()
              + "; give the values with --set");
    }
    return ReachableStates.of(plan.blueprint, plan.scenario(0).setup(0, plan.warmup, false));
  }

  private Findings run() {
    for (int point : plan.sweep.samples()) {
      plan.scenario(point).build(0, plan.warmup, false).close();
    }
    List<String> warnings = new ArrayList<>();
    for (int point = 0; point < plan.sweep.size() && warnings.isEmpty(); point++) {
      try {
        solve(plan.scenario(point));
      } catch (CancellationException e) {
        warnings.add("interrupted, so these results are partial");
      } catch (BadInput e) {
        throw plan.sweep.size() == 1
            ? e
            : new BadInput("at " + Sweep.label(plan.sweep.at(point)) + ": " + e.getMessage());
      }
    }
    Findings findings = new Findings(plan, METHOD, results, warnings, !warnings.isEmpty());
    if (times.size() > 1) {
      findings.swept().add(timeName);
    }
    return findings;
  }

  private void solve(Scenario scenario) {
    long began = System.nanoTime();
    double warmup = plan.warmup;
    Supplier<MarkovModel> explore =
        () -> MarkovModel.of(scenario.blueprint(), scenario.setup(0, warmup, false));
    MarkovModel model = explore.get();
    if (times.isEmpty()) {
      double span = plan.until - warmup;
      PointResult result = add(scenario, model, explore, m -> Exact.stationary(m, span));
      result.warmup = warmup;
      result.until = plan.until;
      result.seconds = (System.nanoTime() - began) / 1e9;
    }
    for (double time : times) {
      PointResult result = add(scenario, model, explore, m -> Exact.at(m, time));
      result.params.put(timeName, Words.number(time));
      result.until = time;
      result.seconds = (System.nanoTime() - began) / 1e9;
      began = System.nanoTime();
    }
  }

  private PointResult add(
      Scenario scenario,
      MarkovModel model,
      Supplier<MarkovModel> explore,
      Function<MarkovModel, Exact> method) {
    Exact exact = method.apply(model);
    PointResult result = new PointResult();
    result.index = results.size();
    result.params.putAll(scenario.params());
    Names.requireEach(plan.metrics, List.copyOf(exact.metrics().keySet()));
    exact
        .metrics()
        .forEach(
            (name, value) -> {
              if (plan.metrics.isEmpty() || Names.matchesAny(plan.metrics, name)) {
                result.metrics.put(name, new Estimate(value, value.isNaN() ? value : 0, 0));
              }
            });
    result.warnings.addAll(exact.warnings());
    Supplier<StateLaw> law = kept < MOST_KEPT ? () -> exact : () -> method.apply(explore.get());
    result.solved = new Solved(exact.size(), exact.counts(), law);
    // A model costs about as much memory as a few hundred of its states.
    kept += exact.size() + 500;
    results.add(result);
    return result;
  }
}
