package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.store.Journal;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.RunFailure;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds one horizon and one warm-up for all designs, where the user has left them open. */
final class RunLength {
  private static final long PILOT_SEED = 4_000_000;
  private static final int MOST_TRIALS = 10;

  /** No estimate of a design has this index in a journal. */
  private static final int INDEX = 0;

  private final Plan plan;
  private final DesignSpace space;
  private final Function<Plan, Findings> simulate;

  RunLength(Plan plan, DesignSpace space, Function<Plan, Findings> simulate) {
    this.plan = plan;
    this.space = space;
    this.simulate = simulate;
  }

  /** Gives the length that is found to the plan, and to another. */
  void settle(Plan other, @Nullable Journal journal) {
    if (!plan.autoWarmup && (plan.until < Clock.NEVER || plan.blueprint.defaults().terminating())) {
      return;
    }
    List<PointResult> kept = journal == null ? List.of() : journal.points();
    PointResult chosen =
        kept.stream().filter(point -> point.index == INDEX).findFirst().orElse(null);
    if (chosen == null) {
      chosen = choose();
      if (chosen != null && journal != null) {
        journal.add(chosen);
      }
    }
    if (chosen != null) {
      for (Plan each : List.of(plan, other)) {
        each.until = chosen.until;
        each.warmup = chosen.warmup;
        each.autoWarmup = false;
      }
    } else if (plan.autoWarmup && !Thread.currentThread().isInterrupted()) {
      throw new BadInput(
          "no warm-up could be found, since the model fails or is unstable at the centre and the"
              + " corners of the ranges; give --until and --warmup as numbers");
    }
  }

  /** Tries the centre of the space and then two corners, until one gives no reason for doubt. */
  private @Nullable PointResult choose() {
    PointResult chosen = null;
    for (double share : new double[] {0.5, 1, 0}) {
      double[] shares = new double[space.rank()];
      Arrays.fill(shares, share);
      Design design =
          space.near(space.drawnIn(shares), IntStream.range(0, space.rank()).boxed().toList());
      // One run shows whether the model ends by itself.
      PointResult result =
          design == null ? null : attempt(design, plan.autoWarmup ? MOST_TRIALS : 1);
      if (result != null && (chosen == null || result.warnings.size() < chosen.warnings.size())) {
        chosen = result;
      }
      if (chosen != null && (chosen.warnings.isEmpty() || chosen.until == Clock.NEVER)) {
        break;
      }
    }
    return Thread.currentThread().isInterrupted() ? null : chosen;
  }

  private @Nullable PointResult attempt(Design design, int replications) {
    Plan trial = plan.of(List.of(space.settings(design)));
    trial.seed += PILOT_SEED;
    trial.replications = replications;
    try {
      Findings findings = simulate.apply(trial);
      return findings.partial() ? null : findings.details().get(0);
    } catch (RunFailure | BadInput failure) {
      // The search will meet the same failure, and name it.
      return null;
    }
  }
}
