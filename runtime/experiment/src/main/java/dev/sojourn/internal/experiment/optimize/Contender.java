package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Digits;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A design on trial, and what has been decided about it. */
final class Contender {
  /** No budget that is left alone reaches further. */
  private static final long HOPELESS = Optimizer.USUAL_BUDGET;

  final Design design;
  final Evidence evidence;
  private final List<FeasibilityCheck> checks = new ArrayList<>();

  /** Those that are shown to be better, and will put this one out if they prove feasible. */
  final Set<Contender> superiors = new LinkedHashSet<>();

  /** The replications that it has been judged on. */
  int runs;

  boolean beaten;

  /** {@code beta} and the screen are for each constraint. */
  Contender(Sampling sampling, SeedSet seeds, Design design, double beta, Screen screen) {
    this.design = design;
    evidence = sampling.evidence(seeds, design);
    for (MetricLimit limit : sampling.criteria.limits()) {
      checks.add(new FeasibilityCheck(evidence, limit, limit.margin(), beta, screen));
    }
  }

  /** Takes one more replication into account. */
  void step(Sampling sampling, int count) {
    runs = count;
    for (FeasibilityCheck check : checks) {
      check.step(count);
    }
    for (FeasibilityCheck check : isInfeasible() ? List.<FeasibilityCheck>of() : checks) {
      if (check.runsWanted() > Math.max(HOPELESS, sampling.allowed())) {
        throw new BadInput(
            "at "
                + sampling.space.label(design)
                + ", "
                + count
                + " replications saw no event of "
                + check.limit().metric()
                + ", and to judge "
                + check.limit().text()
                + " so would take about "
                + Digits.of(check.runsWanted(), 2)
                + " of them; add --rare "
                + check.limit().metric()
                + " or --exact, or raise --until");
      }
    }
    for (int column = 0;
        count == KimNelson.FIRST_STAGE && column < sampling.criteria.columns();
        column++) {
      if (Double.isNaN(evidence.mean(column, count)) && !isInfeasible()) {
        sampling.reject(
            design,
            new BadInput(sampling.criteria.name(column) + " has no value: no run observed it"));
      }
    }
  }

  boolean isFeasible() {
    return checks.stream()
        .allMatch(check -> check.feasibility() == FeasibilityCheck.Feasibility.MET);
  }

  boolean isInfeasible() {
    return !missed().isEmpty();
  }

  /** The constraints that it is shown to miss. */
  List<MetricLimit> missed() {
    List<MetricLimit> missed = new ArrayList<>();
    for (FeasibilityCheck check : checks) {
      if (check.feasibility() == FeasibilityCheck.Feasibility.MISSED) {
        missed.add(check.limit());
      }
    }
    return missed;
  }

  /** The number of replications to ask for when so many are used up. Threads like a few at once. */
  static int nextRound(int runs) {
    return runs + Math.max(Screen.FIRST_LOOK, runs / 4);
  }
}
