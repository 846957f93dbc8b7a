package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.exact.Solver;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.Optimum;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.experiment.store.Journal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a decision into findings: the points, the guarantee, the cost and the warnings. */
final class Conclusion {
  private static final int MOST_NAMED = 5;

  /**
   * What the work was done under.
   *
   * @param began by {@link System#nanoTime}
   */
  record Terms(
      String question, boolean solved, long budget, long began, @Nullable Journal journal) {}

  private final Sampling sampling;
  private final DesignSpace space;
  private final Decision decision;
  private final Plan plan;
  private final Terms terms;

  /** The warnings that belong to no design. */
  final Set<String> notices = new LinkedHashSet<>();

  Conclusion(Sampling sampling, Decision decision, Plan plan, Terms terms) {
    this.sampling = sampling;
    space = sampling.space;
    this.decision = decision;
    this.plan = plan;
    this.terms = terms;
    notices.addAll(plan.randomness().warnings());
    notices.addAll(plan.notices);
  }

  /**
   * Puts the results together.
   *
   * @param last a plan of the points
   * @param fresh the estimates on fresh seeds, the best first; none if there was no time for them
   */
  Findings findings(Plan last, List<PointResult> fresh) {
    Optimum.Ending ending = Optimum.Ending.FINISHED;
    if (Thread.currentThread().isInterrupted()) {
      ending = Optimum.Ending.INTERRUPTED;
    } else if (sampling.hasHalted()) {
      ending = Optimum.Ending.BUDGET;
    }
    Finalists finalists = new Finalists(sampling, decision, new Student(plan.confidence));
    Contender best = decision.best();
    List<PointResult> points = new ArrayList<>(fresh);
    if (best != null && points.isEmpty()) {
      points.add(unconfirmed(best, finalists));
    }
    for (int i = 0; i < points.size(); i++) {
      points.get(i).index = i;
      points.get(i).partial |= ending == Optimum.Ending.INTERRUPTED;
      points.get(i).precisionMet &= ending != Optimum.Ending.BUDGET;
    }
    Guarantee words = new Guarantee(sampling, decision, plan.confidence, terms.solved);
    String guarantee;
    if (ending != Optimum.Ending.FINISHED) {
      guarantee = words.ofUnfinished(ending, terms.budget);
    } else {
      guarantee = best == null ? words.ofNothing() : words.of(best, points);
    }
    Map<String, String> failures = new LinkedHashMap<>();
    sampling
        .setbacks()
        .forEach(
            (design, setback) ->
                failures.put(
                    space.label(design),
                    (setback.isUnstable() ? "unstable: " : "") + setback.why()));
    Findings findings =
        new Findings(
            last,
            terms.solved ? Solver.METHOD : plan.methodName(),
            points,
            warnings(ending),
            ending == Optimum.Ending.INTERRUPTED);
    findings.optimum =
        new Optimum(
            terms.question,
            sampling.criteria.objective(),
            sampling.criteria.limits().stream()
                .map(limit -> new Optimum.StatedLimit(limit.text(), limit.metric(), limit.stated()))
                .toList(),
            decision.strategy(),
            ending,
            best == null ? null : points.get(0),
            guarantee,
            finalists.list(),
            sampling.progress.milestones(),
            failures,
            sampling.designs(),
            (plan.antithetic ? 2 : 1) * sampling.runs()
                + fresh.stream().mapToLong(PointResult::replications).sum(),
            sampling.events() + fresh.stream().mapToLong(PointResult::events).sum(),
            (System.nanoTime() - terms.began) / 1e9);
    return findings;
  }

  /** The best as the runs that chose it saw it, when there is no time for others. */
  private PointResult unconfirmed(Contender best, Finalists finalists) {
    PointResult point = new PointResult();
    point.params.putAll(plan.scenario(0, space.settings(best.design)).params());
    point.metrics.putAll(finalists.metrics(best));
    point.replications = best.evidence.size();
    point.events = best.evidence.events;
    point.warmup = plan.warmup;
    point.until = plan.until;
    point.warnings.add(
        "these estimates come from the runs that chose the design, and so flatter it");
    return point;
  }

  private List<String> warnings(Optimum.Ending ending) {
    Journal journal = terms.journal;
    List<String> warnings = new ArrayList<>(notices);
    String resume = journal == null ? "" : "; the journal keeps the runs so far";
    if (ending == Optimum.Ending.INTERRUPTED) {
      warnings.add("interrupted, so these results are partial, and only the best so far" + resume);
    } else if (ending == Optimum.Ending.BUDGET) {
      warnings.add(
          "the budget ran out, so this is only the best so far; raise --budget or --tolerance"
              + resume);
    } else if (decision.best() == null) {
      warnings.add("no design meets the constraints");
    }
    warnings.addAll(decision.warnings());
    List<Design> failed =
        sampling.setbacks().entrySet().stream()
            .filter(
                each ->
                    !each.getValue().isUnstable()
                        || decision.contenders().stream().allMatch(c -> sampling.isOut(c.design)))
            .map(Map.Entry::getKey)
            .toList();
    for (Design design : failed.subList(0, Math.min(MOST_NAMED, failed.size()))) {
      Setback setback = Objects.requireNonNull(sampling.setbacks().get(design));
      warnings.add(
          space.label(design)
              + (setback.isUnstable()
                  ? " is unstable: "
                      + setback.why()
                      + "; if that is meant, give the station a capacity, or write @Model(terminating = true)"
                  : " was left out, since it failed: " + setback.why()));
    }
    if (failed.size() > MOST_NAMED) {
      warnings.add(
          "so it was with "
              + (failed.size() - MOST_NAMED)
              + " more designs; --format json names them all");
    }
    if (journal != null) {
      warnings.addAll(journal.warnings());
    }
    return warnings;
  }
}
