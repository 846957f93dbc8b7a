package dev.sojourn.internal.experiment.plan;

import dev.sojourn.Method;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;

/** Refuses options of the analysis that do not go together, so that none is silently ignored. */
final class Conflicts {

  private Conflicts() {}

  static void check(Plan plan) {
    boolean endless = plan.until == Double.POSITIVE_INFINITY;
    if (plan.blueprint.defaults().terminating()) {
      String why =
          " estimates a steady state, but the model is declared terminating; leave out one of the two";
      refuse(plan.autoWarmup, "an automatic warm-up" + why);
      refuse(plan.method != Method.REPLICATIONS, "--method " + plan.methodName() + why);
    }

    refuse(
        plan.byArrival && plan.window == 0,
        "--transient-by says how windows are filled; add --transient DT");
    if (plan.window > 0 && !endless && plan.until / plan.window > Measures.MOST_WINDOWS) {
      throw new BadInput(
          "a transient window of "
              + Words.number(plan.window)
              + " makes more than "
              + Measures.MOST_WINDOWS
              + " windows; give --transient at least "
              + Words.number(plan.until / Measures.MOST_WINDOWS));
    }
    refuse(
        plan.deadTime > 0 && plan.method != Method.BATCH && plan.method != Method.LEGALL,
        "a dead time lies between batches; add --method batch, or leave out --dead-time");
    refuse(
        plan.budget > 0 && plan.targets.isEmpty(),
        "a budget limits the search for a precision; add --precision, or leave out --budget");
    refuse(
        plan.compare && plan.sweep.size() < 2,
        "a comparison needs two points or more; add --sweep, or a --scenario for each");
    refuse(
        plan.sensitivityStep != Plan.USUAL_SENSITIVITY_STEP && plan.sensitive.isEmpty(),
        "--sensitivity-step is the step of a sensitivity table; add --sensitivity METRIC");
    refuse(
        !plan.varied.isEmpty() && plan.sensitive.isEmpty(),
        "--vary names the parameters of a sensitivity table; add --sensitivity METRIC");
    refuse(
        plan.branchAt >= plan.until,
        "--branch-at "
            + Words.number(plan.branchAt)
            + " leaves no time before the horizon; branch sooner, or raise --until");
    refuse(
        plan.branchAt > 0 && plan.autoWarmup,
        "under --branch-at, statistics start at the branching; leave out --warmup auto");
    refuse(
        plan.rare.isEmpty() && !plan.importance.isEmpty(),
        "--importance guides the splitting for a rare event; add --rare METRIC");
    refuse(
        !plan.rare.isEmpty() && plan.antithetic,
        "the trials of --rare have no antithetic twins; leave out --antithetic");
    if (plan.method != Method.REPLICATIONS) {
      needsReplications(plan, plan.branchAt > 0, "--branch-at");
      needsReplications(plan, !plan.rare.isEmpty(), "--rare");
      needsReplications(plan, plan.compare, "--compare");
      needsReplications(plan, plan.antithetic, "--antithetic");
      needsReplications(plan, !plan.sensitive.isEmpty(), "--sensitivity");
      needsReplications(plan, plan.window > 0, "--transient");
    }
  }

  private static void needsReplications(Plan plan, boolean given, String option) {
    if (given) {
      throw new BadInput(
          option
              + " needs replications, but --method "
              + plan.methodName()
              + " makes one long run; leave out one of the two");
    }
  }

  private static void refuse(boolean conflict, String message) {
    if (conflict) {
      throw new BadInput(message);
    }
  }
}
