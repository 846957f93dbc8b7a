package dev.sojourn.internal.experiment.replicate;

import dev.sojourn.internal.experiment.measure.Stopping;
import dev.sojourn.internal.experiment.plan.Exports;
import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.run.Study;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.kernel.Clock;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Independent replications of one point, in rounds until they are precise enough. */
public final class ReplicationStudy implements Study {
  /** Looking often, or at few values, favours a spread that is small by chance. */
  private static final int SMALLEST_ROUND = 10;

  /** Runs that are only just long enough are skewed, and ten of them often hide it. */
  private static final int AFTER_PILOTS = 20;

  private final Scenario scenario;
  private final Measures measures;
  private final Exports exports;
  private final Student student;
  private final double warmup;
  private final boolean antithetic;
  private final long budget;
  private final Totals totals;
  private final Contrasts contrasts;
  private long first;
  private long end;

  public ReplicationStudy(Plan plan, Scenario scenario, double warmup, Student student) {
    this.scenario = scenario;
    measures = plan.measures(scenario.point());
    exports = plan.exports(scenario.point());
    this.student = student;
    this.warmup = warmup;
    antithetic = plan.antithetic;
    int each = antithetic ? 2 : 1;
    // The budget is in horizons, of which a lengthened run spends several.
    double horizons = plan.until < Clock.NEVER ? scenario.until() / plan.until : 1;
    budget = (long) (plan.budget() / horizons) / each;
    totals = new Totals(measures, student, each, scenario, warmup);
    contrasts = new Contrasts(plan, scenario.point(), scenario.until());
    end = (plan.replications + each - 1L) / each;
    if (!measures.targets().isEmpty()) {
      end =
          Math.max(
              1, Math.min(budget, Math.max(end, plan.autoWarmup ? AFTER_PILOTS : SMALLEST_ROUND)));
    }
  }

  @Override
  public long roundSize() {
    return end - first;
  }

  @Override
  public Task task(long index) {
    return new Replicate(
        scenario, first + index, warmup, antithetic, measures, exports, contrasts.variants());
  }

  @Override
  public void accept(Serializable value) {
    totals.add((Sample) value);
    contrasts.add((Sample) value);
  }

  @Override
  public void endRound() {
    first = end;
    if (!measures.targets().isEmpty() && end < budget) {
      Stopping stopping = new Stopping(measures.targets(), estimates());
      if (!stopping.isMet()) {
        end = Math.min(budget, Math.max(end + SMALLEST_ROUND, (long) (end * stopping.growth())));
      }
    }
  }

  private PointResult estimates() {
    PointResult result = totals.result();
    contrasts.fill(result, student);
    return result;
  }

  @Override
  public double progress(double underway) {
    return (totals.samples() + underway) / end;
  }

  @Override
  public @Nullable PointResult result() {
    if (totals.samples() == 0) {
      return null;
    }
    PointResult result = estimates();
    result.params.putAll(scenario.params());
    result.warmup = warmup;
    result.until = scenario.until();
    result.partial = roundSize() > 0;
    if (!measures.targets().isEmpty()) {
      new Stopping(measures.targets(), result)
          .report(
              result,
              "the budget ran out at " + result.replications + " replications,",
              "raise --budget or --until");
    }
    return result;
  }
}
