package dev.sojourn.internal.experiment.longrun;

import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.run.Study;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.fault.Words;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** One point by one long run, which is a single task. */
public final class LongRunStudy implements Study {
  private final LongRun task;
  private @Nullable PointResult result;
  private boolean over;

  public LongRunStudy(Plan plan, Scenario scenario, double warmup) {
    if (plan.deadTime * 2 * Batching.FEWEST > scenario.until() - warmup) {
      throw new BadInput(
          "the dead time, "
              + Words.number(plan.deadTime)
              + ", would take more than half of each of "
              + Batching.FEWEST
              + " batches; lower --dead-time to "
              + Digits.of((scenario.until() - warmup) / (2 * Batching.FEWEST), 6)
              + " at most, or raise --until");
    }
    task =
        new LongRun(
            scenario,
            plan.method,
            warmup,
            plan.deadTime,
            plan.confidence,
            plan.budget(),
            plan.measures(scenario.point()),
            plan.exports(scenario.point()));
  }

  @Override
  public long roundSize() {
    return over ? 0 : 1;
  }

  @Override
  public Task task(long index) {
    return task;
  }

  @Override
  public void accept(Serializable value) {
    result = (PointResult) value;
  }

  @Override
  public void endRound() {
    over = true;
  }

  @Override
  public double progress(double underway) {
    return underway;
  }

  @Override
  public @Nullable PointResult result() {
    return result;
  }
}
