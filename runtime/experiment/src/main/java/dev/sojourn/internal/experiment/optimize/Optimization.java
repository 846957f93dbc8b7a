package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.Method;
import dev.sojourn.internal.experiment.exact.Solver;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.replicate.Response;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.run.Runner;
import dev.sojourn.internal.experiment.store.Identity;
import dev.sojourn.internal.experiment.store.Journal;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.RunFailure;
import dev.sojourn.internal.observe.Observation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** One optimization, from the question to the results. */
public final class Optimization {
  /** The share of the budget that is kept for the last estimate. */
  private static final double KEPT = 0.1;

  private final Question question;
  private final Plan plan;
  private final boolean solved;
  private final Runner runner;
  private final Observation observation;
  private final Function<Plan, Findings> method;
  private final DesignSpace space;
  private final Criteria criteria;
  private final long budget;
  private final long began = System.nanoTime();
  private final @Nullable Path journalFile;
  private @Nullable Journal journal;

  /**
   * Reads the question, and refuses a bad one.
   *
   * @param solved whether designs are solved, and not simulated
   * @param simulate runs the one point of a plan
   */
  public Optimization(
      Question question,
      Plan asked,
      boolean solved,
      Runner runner,
      Observation observation,
      Function<Plan, Findings> simulate) {
    this.question = question;
    this.solved = solved;
    this.runner = runner;
    this.observation = observation;
    method = solved ? each -> Solver.solve(each, List.of()) : simulate;
    budget =
        asked.budget > 0
            ? asked.budget
            : Math.max(Optimizer.USUAL_BUDGET, 100L * asked.replications);
    journalFile = asked.journal;
    plan = asked.of(List.of());
    plan.budget = 0;
    check(asked);
    QuestionReader reader = new QuestionReader(question, asked);
    space = reader.space;
    criteria = reader.criteria;
    for (String name : responses()) {
      Map.Entry<String, String> derived = Statistics.split(name);
      if (derived != null && !solved && !Statistics.isExtreme(name)) {
        Statistics.add(plan.statistics, derived.getKey(), List.of(derived.getValue()));
      }
      if (!plan.metrics.isEmpty()) {
        plan.metrics.add(name);
      }
    }
  }

  private void check(Plan asked) {
    if (plan.method != Method.REPLICATIONS) {
      throw new BadInput(
          "optimize compares designs by replications, but --method "
              + plan.methodName()
              + " makes one long run; leave it out");
    } else if (plan.compare) {
      throw new BadInput(
          "optimize compares the finalists with the best by itself; leave out --compare");
    }
    plan.check();
    for (String name : asked.sweep.names()) {
      if (asked.settings.containsKey(name)) {
        throw new BadInput(name + " is both set and swept; leave out one of the two");
      }
    }
  }

  private List<String> responses() {
    return criteria.responses().stream().map(Response::metric).distinct().toList();
  }

  public Findings run() {
    observation.checkFiles(plan);
    if (journalFile == null) {
      return work();
    }
    try (Journal opened = Journal.open(journalFile, identity())) {
      journal = opened;
      plan.storage = opened.storage();
      return work();
    } catch (IOException e) {
      throw new BadInput(
          "a file of the model could not be read for the journal: " + e.getMessage());
    }
  }

  /** No run depends on the budget or the tolerance, so a search may go on with other ones. */
  private List<String> identity() throws IOException {
    List<String> items = new ArrayList<>(Identity.of(plan));
    items.add("optimize=" + words() + (solved ? " exact" : ""));
    for (Dimension dimension : space.dimensions()) {
      CRC32 values = new CRC32();
      int stride = dimension.isReal() ? dimension.size() - 1 : 1;
      for (int place = 0; place < dimension.size(); place += stride) {
        values.update(dimension.at(place).toString().getBytes(StandardCharsets.UTF_8));
      }
      items.add(
          "over "
              + String.join(",", dimension.names())
              + "=#"
              + Long.toHexString(values.getValue()));
    }
    return items;
  }

  private String words() {
    return (criteria.maximize() ? "maximize " : "minimize ")
        + criteria.objective()
        + (question.constraints.isEmpty()
            ? ""
            : " subject to " + String.join(" and ", question.constraints));
  }

  private Findings work() {
    plan.journal = null;
    Sampling sampling = new Sampling(space, criteria, oracle(), new Progress(question.progress));
    // A solved design needs no last estimate of its own worth counting.
    long kept = solved ? 0 : Math.max(2, (long) (KEPT * (double) budget));
    int each = plan.antithetic ? 2 : 1;
    while (true) {
      Decision decision =
          new Optimizer(sampling, plan.confidence, plan.seed)
              .decide(Math.max(1, (budget - kept) / each));
      requireSomeRun(sampling);
      Contender shown = decision.best() != null ? decision.best() : nearest(sampling, decision);
      try {
        return conclude(sampling, decision, shown, budget - each * sampling.runs());
      } catch (RunFailure failure) {
        if (shown == null) {
          throw failure;
        }
        // Every run so far is kept, so choosing again without this design costs little.
        sampling.reject(shown.design, failure);
      }
    }
  }

  private Oracle oracle() {
    Plan lean = plan.measuringOnly(responses());
    Oracle oracle;
    if (solved) {
      oracle = new SolverOracle(lean, space, criteria.responses());
    } else {
      lean.hooks.add(new OverloadHook());
      new RunLength(lean, space, method).settle(plan, journal);
      oracle = new SimulationOracle(lean, runner, space, criteria.responses());
    }
    return journal == null ? oracle : new JournalledOracle(oracle, journal);
  }

  /** A fault that every design has is the model's, or the question's. */
  private void requireSomeRun(Sampling sampling) {
    Map<Design, Setback> setbacks = sampling.setbacks();
    if (setbacks.isEmpty()
        || setbacks.size() < sampling.designs()
        || setbacks.values().stream().anyMatch(Setback::isUnstable)) {
      return;
    }
    Map.Entry<Design, Setback> first = setbacks.entrySet().iterator().next();
    RuntimeException failure = Objects.requireNonNull(first.getValue().failure());
    throw failure instanceof RunFailure run
        ? run.in("at " + space.label(first.getKey()) + ", and no other design ran either")
        : failure;
  }

  private static @Nullable Contender nearest(Sampling sampling, Decision decision) {
    return decision.contenders().stream()
        .filter(each -> !sampling.isOut(each.design) && each.evidence.size() > 0)
        .min(
            Comparator.comparing(
                each ->
                    sampling.criteria.merit(
                        column -> each.evidence.mean(column, Integer.MAX_VALUE))))
        .orElse(null);
  }

  private Findings conclude(
      Sampling sampling, Decision decision, @Nullable Contender shown, long left) {
    List<Contender> estimated = new ArrayList<>();
    Stream.of(shown, decision.neighbour())
        .filter(each -> each != null && !sampling.isOut(each.design))
        .forEach(estimated::add);
    Conclusion conclusion =
        new Conclusion(
            sampling,
            decision,
            plan,
            new Conclusion.Terms(words(), solved, budget, began, journal));
    Plan last = space.plan(plan, estimated.stream().map(each -> each.design).toList());
    if (estimated.isEmpty() || Thread.currentThread().isInterrupted()) {
      return observation.aroundSolving(last, () -> conclusion.findings(last, List.of()));
    }
    FreshRuns fresh = new FreshRuns(plan, sampling, method, journal);
    long share = Math.max(1, left / estimated.size());
    ToIntFunction<Contender> runs =
        each ->
            (int)
                Math.min(share, Math.max(plan.replications, fresh.wanted(each, decision.delta())));
    // Only the best writes raw results.
    Plan unrecorded = plan.of(List.of());
    unrecorded.records = null;
    unrecorded.perReplication = null;
    List<PointResult> points = new ArrayList<>();
    for (Contender other : estimated.subList(1, estimated.size())) {
      try {
        Stream.ofNullable(fresh.estimate(unrecorded, other.design, runs.applyAsInt(other), share))
            .forEach(points::add);
      } catch (RunFailure failure) {
        sampling.reject(other.design, failure);
      }
    }
    Contender first = estimated.get(0);
    Supplier<Findings> finish =
        () -> {
          PointResult point = fresh.estimate(last, first.design, runs.applyAsInt(first), share);
          points.add(0, point);
          conclusion.notices.addAll(fresh.notices);
          return conclusion.findings(last, point == null ? List.of() : points);
        };
    return solved ? observation.aroundSolving(last, finish) : observation.around(last, finish);
  }
}
