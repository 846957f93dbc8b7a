package dev.sojourn.internal.experiment;

import dev.sojourn.Experiment;
import dev.sojourn.StateTable;
import dev.sojourn.internal.bind.PublicErrors;
import dev.sojourn.internal.experiment.exact.ExactRun;
import dev.sojourn.internal.experiment.exact.Solver;
import dev.sojourn.internal.experiment.optimize.Optimization;
import dev.sojourn.internal.experiment.optimize.Optimizing;
import dev.sojourn.internal.experiment.optimize.Question;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.run.Runner;
import dev.sojourn.internal.experiment.run.ThreadRunner;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.observe.Observation;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The experiment behind the public interface. Its options are in the interfaces, by topic. */
public final class Experiments
    implements Running, Sweeping, Estimating, Contrasting, Observing, Optimizing {
  private final Plan plan;
  private final Observation observation = new Observation();
  private final Question question = new Question();
  private final ExactRun exact;
  private @Nullable Runner runner;

  private Experiments(Blueprint blueprint) {
    plan = new Plan(blueprint);
    exact = new ExactRun(plan);
  }

  public static Experiments of(Blueprint blueprint) {
    return new Experiments(blueprint);
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public Observation observation() {
    return observation;
  }

  @Override
  public Question question() {
    return question;
  }

  /** Replaces the thread pool. */
  public Experiments runner(Runner runner) {
    this.runner = runner;
    return this;
  }

  @Override
  public Experiment steadyStart() {
    exact.startSteady();
    return this;
  }

  @Override
  public Experiment exact() {
    exact.compare();
    return this;
  }

  @Override
  public Findings solve() {
    return solved(List.of());
  }

  @Override
  public Findings solveAt(double... times) {
    OptionChecks.require(times.length > 0, "the number of times", 0, "at least 1");
    return solved(Arrays.stream(times).boxed().toList());
  }

  private Findings solved(List<Double> times) {
    return publishing(() -> observation.aroundSolving(plan, () -> Solver.solve(plan, times)));
  }

  @Override
  public StateTable states() {
    return publishing(() -> Solver.states(plan));
  }

  private static <T> T publishing(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException e) {
      throw PublicErrors.published(e);
    }
  }

  @Override
  public Findings optimize() {
    Runner chosen = chosenRunner();
    Function<Plan, Findings> simulate = each -> new Engine(each, chosen).run();
    return publishing(
        () ->
            new Optimization(question, plan, exact.isCompared(), chosen, observation, simulate)
                .run());
  }

  private Runner chosenRunner() {
    return runner != null ? runner : new ThreadRunner(plan.threads);
  }

  @Override
  public Findings run() {
    if (question.isAsked()) {
      return optimize();
    }
    try {
      plan.check();
      if (plan.sweep.size() > 1) {
        // A bad value late in a sweep is refused before the hours that lead up to it.
        for (int point : plan.sweep.samples()) {
          plan.scenario(point).build(0, plan.warmup, false).close();
        }
      }
      Runner chosen = chosenRunner();
      return observation.around(plan, () -> exact.around(() -> new Engine(plan, chosen).run()));
    } catch (RuntimeException e) {
      throw PublicErrors.published(e);
    }
  }
}
