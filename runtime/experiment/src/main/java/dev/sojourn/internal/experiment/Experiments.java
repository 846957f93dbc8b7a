package dev.sojourn.internal.experiment;

import dev.sojourn.EventFilter;
import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.Listener;
import dev.sojourn.Method;
import dev.sojourn.Mode;
import dev.sojourn.StateTable;
import dev.sojourn.internal.bind.PublicErrors;
import dev.sojourn.internal.data.DataReader;
import dev.sojourn.internal.data.Storage;
import dev.sojourn.internal.experiment.exact.ExactRun;
import dev.sojourn.internal.experiment.exact.Solver;
import dev.sojourn.internal.experiment.optimize.Optimization;
import dev.sojourn.internal.experiment.optimize.Optimizing;
import dev.sojourn.internal.experiment.optimize.Question;
import dev.sojourn.internal.experiment.plan.Lists;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.plan.Target;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.run.Runner;
import dev.sojourn.internal.experiment.run.ThreadRunner;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.observe.Observation;
import dev.sojourn.internal.param.Values;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The experiment behind the public interface. It checks each option as it is given. */
public final class Experiments implements Contrasting, Optimizing {
  private static final int MOST_THREADS = 4096;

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
  public Experiment until(double time) {
    require(time > 0, "until", time, "above 0");
    plan.until = time;
    return this;
  }

  @Override
  public Experiment warmup(double time) {
    require(time >= 0 && Double.isFinite(time), "warmup", time, "a finite time, 0 or more");
    plan.warmup = time;
    plan.autoWarmup = false;
    return this;
  }

  @Override
  public Experiment autoWarmup() {
    plan.warmup = 0;
    plan.autoWarmup = true;
    return this;
  }

  @Override
  public Experiment replications(int count) {
    require(count >= 1, "replications", count, "at least 1");
    plan.replications = count;
    return this;
  }

  @Override
  public Experiment seed(long seed) {
    plan.seed = seed;
    return this;
  }

  @Override
  public Experiment threads(int count) {
    require(count >= 1 && count <= MOST_THREADS, "threads", count, "from 1 to " + MOST_THREADS);
    plan.threads = count;
    return this;
  }

  @Override
  public Experiment set(String name, Object value) {
    plan.settings.put(name, Values.text(value));
    return this;
  }

  @Override
  public Experiment sweep(String name, double... values) {
    return sweep(name, Arrays.stream(values).boxed().toList());
  }

  @Override
  public Experiment sweep(String name, List<?> values) {
    List<String> texts = new ArrayList<>();
    for (Object value : values) {
      texts.add(Values.text(value));
    }
    return checked(() -> plan.sweep.add(name, texts));
  }

  @Override
  public Experiment sweep(String name, String values) {
    return checked(() -> plan.sweep.add(name, Lists.sweep(name, values)));
  }

  @Override
  public Experiment scenario(Map<String, ?> settings) {
    Map<String, String> texts = new TreeMap<>();
    settings.forEach((name, value) -> texts.put(name, Values.text(value)));
    return checked(() -> plan.sweep.addScenario(texts));
  }

  @Override
  public Experiment scenarios(Path file) {
    return scenarios(file.toString());
  }

  /** The same for a name that may end in reading options. */
  public Experiment scenarios(String file) {
    plan.otherFiles.put(Path.of(file.split("\\?", -1)[0]), "the table of scenarios");
    return checked(
        () -> {
          DataReader reader = new DataReader(Storage.LOCAL);
          reader.table(file).forEach(plan.sweep::addRow);
          plan.notices.addAll(reader.notices());
        });
  }

  @Override
  public Experiment records(Path folder) {
    plan.records = folder;
    return this;
  }

  @Override
  public Experiment perReplication(Path file) {
    plan.perReplication = file;
    return this;
  }

  @Override
  public Experiment mode(Mode mode) {
    plan.stepping = mode == Mode.STEP;
    return this;
  }

  @Override
  public Experiment step(double step) {
    require(step > 0 && Double.isFinite(step), "step", step, "finite and above 0");
    plan.step = step;
    return this;
  }

  @Override
  public Experiment randomTies() {
    plan.randomTies = true;
    return this;
  }

  @Override
  public Experiment generator(String name) {
    plan.generator = name;
    return this;
  }

  @Override
  public Experiment inversion() {
    plan.inversion = true;
    return this;
  }

  @Override
  public Experiment threadedProcesses() {
    plan.threadedProcesses = true;
    return this;
  }

  @Override
  public Experiment confidence(double level) {
    require(level > 0 && level < 1, "confidence", level, "between 0 and 1, such as 0.95");
    plan.confidence = level;
    return this;
  }

  @Override
  public Experiment method(Method method) {
    plan.method = method;
    return this;
  }

  @Override
  public Experiment deadTime(double time) {
    require(time >= 0 && Double.isFinite(time), "the dead time", time, "finite, 0 or more");
    plan.deadTime = time;
    return this;
  }

  @Override
  public Experiment precision(String metric, double relativeError) {
    require(
        relativeError > 0 && relativeError < 1,
        "the relative precision of " + metric,
        relativeError,
        "between 0 and 1, such as 0.01 for 1%");
    plan.targets.add(new Target(metric, relativeError, true));
    return this;
  }

  @Override
  public Experiment absolutePrecision(String metric, double halfWidth) {
    require(
        halfWidth > 0 && Double.isFinite(halfWidth),
        "the absolute precision of " + metric,
        halfWidth,
        "finite and above 0");
    plan.targets.add(new Target(metric, halfWidth, false));
    return this;
  }

  @Override
  public Experiment budget(long runs) {
    require(runs >= 1, "the budget", (double) runs, "at least 1");
    plan.budget = runs;
    return this;
  }

  @Override
  public Experiment stats(String metric, String... statistics) {
    return checked(
        () ->
            Statistics.add(
                plan.statistics,
                metric,
                statistics.length == 0 ? Statistics.USUAL : List.of(statistics)));
  }

  @Override
  public Experiment transientMeans(double window) {
    require(
        window > 0 && Double.isFinite(window),
        "the transient window",
        window,
        "finite and above 0");
    plan.window = window;
    return this;
  }

  @Override
  public Experiment transientByArrival() {
    plan.byArrival = true;
    return this;
  }

  @Override
  public Experiment branchAt(double time) {
    require(time > 0 && Double.isFinite(time), "the time of branching", time, "finite and above 0");
    plan.branchAt = time;
    return this;
  }

  @Override
  public Experiment rare(String metric) {
    plan.rare = metric;
    return this;
  }

  @Override
  public Experiment importance(String quantity) {
    plan.importance = quantity;
    return this;
  }

  @Override
  public Experiment antithetic() {
    plan.antithetic = true;
    return this;
  }

  @Override
  public Experiment journal(Path file) {
    plan.journal = file;
    return this;
  }

  @Override
  public Experiment metrics(String... names) {
    plan.metrics.addAll(List.of(names));
    return this;
  }

  @Override
  public Experiment listen(EventFilter filter, Listener listener) {
    observation.listen(filter, listener);
    return this;
  }

  @Override
  public Experiment log(EventFilter filter, Path file) {
    observation.log(filter, file);
    plan.otherFiles.put(file, "the event log");
    return this;
  }

  @Override
  public Experiment follow(long id, Consumer<String> lines) {
    return follow(EventFilter.all().withEntity(id), lines);
  }

  @Override
  public Experiment follow(EventFilter filter, Consumer<String> lines) {
    observation.follow(filter, lines);
    return this;
  }

  @Override
  public Experiment report(Path file) {
    observation.report(file);
    plan.otherFiles.put(file, "the report");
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
    require(times.length > 0, "the number of times", 0, "at least 1");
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

  private Experiment checked(Runnable change) {
    try {
      change.run();
      return this;
    } catch (BadInput e) {
      throw PublicErrors.published(e);
    }
  }

  static void require(boolean holds, String option, double value, String rule) {
    if (!holds) {
      throw new InputException(option + " is " + Words.number(value) + ", but must be " + rule);
    }
  }
}
