package dev.sojourn.internal.experiment.exact;

import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.fault.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Adds to a simulation what the solver offers: a steady start, and exact values to compare with.
 */
public final class ExactRun {
  /** The name of the detail that holds an estimate's exact value. */
  public static final String EXACT = "exact";

  /** So many half-widths from the exact value is no accident, even among many metrics. */
  private static final double FAR = 3;

  private final Plan plan;
  private boolean steady;
  private boolean compared;

  public ExactRun(Plan plan) {
    this.plan = plan;
  }

  public void startSteady() {
    if (!steady) {
      // Hooks that watch must see the state that the run really starts in.
      plan.hooks.add(0, new SteadyHook());
    }
    steady = true;
  }

  public void compare() {
    compared = true;
  }

  public boolean isCompared() {
    return compared;
  }

  /** Solves first, so that a model that does not qualify is refused before it is simulated. */
  public Findings around(Supplier<Findings> simulation) {
    if (!steady && !compared) {
      return simulation.get();
    }
    List<PointResult> solved = compared ? Solver.solve(plan, List.of()).details() : List.of();
    Findings findings = simulation.get();
    for (PointResult point : findings.details()) {
      if (point.index < solved.size()) {
        compare(point, solved.get(point.index));
      }
      if (steady && point.warmup == 0) {
        checkAges(point);
      }
    }
    return findings;
  }

  private void compare(PointResult point, PointResult solved) {
    List<String> far = new ArrayList<>();
    for (Map.Entry<String, Estimate> entry : point.metrics.entrySet()) {
      Estimate estimate = entry.getValue();
      Estimate answer = solved.metrics.get(entry.getKey());
      double exact = answer == null ? Double.NaN : answer.mean();
      if (Objects.requireNonNull(solved.solved).counts().contains(entry.getKey())) {
        // The run may have chosen its own warm-up or length.
        exact *= (point.until - point.warmup) / (solved.until - solved.warmup);
      }
      entry.setValue(estimate.with(EXACT, exact));
      if (estimate.halfWidth() > 0 && !agrees(estimate, exact, FAR)) {
        far.add(entry.getKey());
      }
    }
    if (!far.isEmpty()) {
      point.warnings.add(
          "the exact value lies far outside the interval for "
              + Words.list(far.subList(0, Math.min(far.size(), 5)))
              + (far.size() > 5 ? ", among others" : "")
              + "; it holds in steady state, so "
              + (steady ? "" : "use --start steady, or ")
              + "give a warm-up and a longer run");
    }
  }

  /** False only if a value is more than so many half-widths away, beyond rounding. */
  public static boolean agrees(Estimate estimate, double exact, double halfWidths) {
    double allowed = halfWidths * estimate.halfWidth() + 1e-9 * Math.abs(exact);
    return !(Math.abs(estimate.mean() - exact) > allowed);
  }

  /** Entities present at the start have no past, which shortens a mean time m by about m²/T. */
  private static void checkAges(PointResult point) {
    for (Map.Entry<String, Estimate> entry : point.metrics.entrySet()) {
      double mean = entry.getValue().mean();
      if (entry.getKey().matches(".*\\.(wait|sojourn|lifetime)")
          && mean * mean / point.until > entry.getValue().halfWidth() / 2) {
        point.warnings.add(
            "entities present at a steady start count their time from 0, which makes "
                + entry.getKey()
                + " too low in so short a run; give a warm-up of a few times that mean");
        return;
      }
    }
  }
}
