package dev.sojourn.internal.experiment;

import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.Run;
import dev.sojourn.internal.bind.SteppedRun;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Replication;

/** Hands one run of an experiment to the caller. */
public final class Runs {
  private Runs() {}

  /** Starts the first replication of an experiment, which must be one of this model. */
  public static <M> Run<M> start(Experiment experiment, Class<? extends Blueprint> model) {
    Plan plan = ((Experiments) experiment).plan();
    if (!model.isInstance(plan.blueprint)) {
      throw new InputException(
          "start was given an experiment of "
              + plan.blueprint.name()
              + ", which is another model; give it one from the same simulator");
    }
    if (plan.sweep.size() > 1 || plan.autoWarmup) {
      throw new InputException(
          "start makes one run, so its experiment can have no sweep and no automatic warm-up; use set and warmup");
    }
    return SteppedRun.start(
        () -> Replication.build(plan.blueprint, plan.scenario(0).setup(0, plan.warmup, false)));
  }
}
