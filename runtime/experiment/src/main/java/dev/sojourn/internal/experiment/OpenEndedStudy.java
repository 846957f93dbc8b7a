package dev.sojourn.internal.experiment;

import dev.sojourn.Method;
import dev.sojourn.internal.experiment.measure.Endless;
import dev.sojourn.internal.experiment.measure.Scout;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.run.Study;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.Clock;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A point with no horizon. It is run to its end if it has one. If not, a scout finds its time
 * scale, and pilots the length and the warm-up of a steady-state estimate.
 */
final class OpenEndedStudy implements Study {
  private final Plan plan;
  private final Scenario scenario;
  private final Student student;
  private final PilotedStudy.Sequel sequel;
  private final Runnable forget;

  /** Null while the scout is out. */
  private @Nullable Study study;

  private Endless.@Nullable Verdict verdict;
  private boolean scouted;
  private Scout.Scale scale = new Scout.Scale(Clock.NEVER, "");

  /** {@code forget} drops whatever has been kept of runs that were made in vain. */
  OpenEndedStudy(
      Plan plan, int point, Student student, PilotedStudy.Sequel sequel, Runnable forget) {
    this.plan = plan;
    this.student = student;
    this.sequel = sequel;
    this.forget = forget;
    scenario = plan.scenario(point);
    study = plan.autoWarmup ? null : sequel.of(scenario, plan.warmup);
  }

  @Override
  public long roundSize() {
    return study == null ? 1 : study.roundSize();
  }

  @Override
  public Task task(long index) {
    return study == null ? new Scout(scenario) : study.task(index);
  }

  @Override
  public void accept(Serializable value) {
    if (value instanceof Endless.Verdict given) {
      verdict = given;
    } else if (study == null) {
      scale = (Scout.Scale) value;
    } else {
      study.accept(value);
    }
  }

  @Override
  public void endRound() {
    if (study == null) {
      scouted = true;
      double horizon = Math.max(scale.horizon(), 10 * plan.warmup);
      study =
          horizon == Clock.NEVER
              ? toItsEnd()
              : new PilotedStudy(plan, scenario.lasting(horizon), student, this::afterPilots);
    } else if (verdict != null && !scouted) {
      if (plan.window > 0) {
        throw new BadInput(
            "transient means need a horizon, since the model never ends; give --until");
      }
      forget.run();
      study = null;
    } else {
      study.endRound();
      if (study instanceof PilotedStudy piloted
          && piloted.mayEnd(verdict == Endless.Verdict.PRESUMED)) {
        study = toItsEnd();
      }
    }
  }

  /** One long run is as long as the ten replications that it stands for. */
  private Study afterPilots(Scenario lasting, double warmup) {
    double times = plan.method == Method.REPLICATIONS ? 1 : 10;
    double chosen = plan.method == Method.REGENERATIVE ? 0 : warmup;
    return sequel.of(
        lasting.lasting(times * lasting.until()), plan.warmup > 0 ? plan.warmup : chosen);
  }

  private Study toItsEnd() {
    if (plan.autoWarmup) {
      throw new BadInput(
          "an automatic warm-up needs a horizon, since the model ends by itself; give --until");
    }
    return sequel.of(scenario.terminating(), plan.warmup);
  }

  @Override
  public double progress(double underway) {
    return study == null ? 0 : study.progress(underway);
  }

  @Override
  public @Nullable PointResult result() {
    PointResult result = study == null || (verdict != null && !scouted) ? null : study.result();
    if (result != null && study instanceof PilotedStudy) {
      if (verdict == Endless.Verdict.PRESUMED) {
        result.warnings.add(
            "the model had not ended after "
                + plan.patience
                + " events, so it is taken never to end, and these are steady-state"
                + " estimates; give --until to skip that trial or, if it does end, write @Model(terminating = true)");
      }
      if (!scale.neglected().isEmpty()) {
        result.warnings.add(
            scale.neglected()
                + " fires too seldom to count in runs of the length that was chosen; give an --until that spans it many times");
      }
    }
    return result;
  }
}
