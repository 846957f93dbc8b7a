package dev.sojourn.internal.experiment;

import dev.sojourn.Method;
import dev.sojourn.internal.experiment.measure.Pilot;
import dev.sojourn.internal.experiment.measure.Track;
import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.run.Study;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.stats.Student;
import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A round of pilot runs that finds the warm-up, and then the study that uses it. */
final class PilotedStudy implements Study {
  private static final int MOST_PILOTS = 30;

  private final Scenario scenario;
  private final Measures measures;
  private final Student student;
  private final Function<Double, Study> next;
  private final Pilot pilot = new Pilot();
  private final int pilots;
  private final double pilotsShare;
  private int done;
  private @Nullable Study main;

  PilotedStudy(Plan plan, int point, Student student, Function<Double, Study> next) {
    scenario = plan.scenario(point);
    measures = plan.measures(point);
    this.student = student;
    this.next = next;
    int runs = plan.method == Method.REPLICATIONS ? plan.replications : 1;
    pilots = Math.min(MOST_PILOTS, runs);
    pilotsShare = pilots / (pilots + (double) runs);
  }

  @Override
  public long roundSize() {
    return main == null ? pilots : main.roundSize();
  }

  @Override
  public Task task(long index) {
    return main == null ? new Pilot.Run(scenario, index, measures) : main.task(index);
  }

  @Override
  public void accept(Serializable value) {
    if (main == null) {
      pilot.add((Track) value);
      done++;
    } else {
      main.accept(value);
    }
  }

  @Override
  public void endRound() {
    if (main == null) {
      main = next.apply(pilot.decide());
    } else {
      main.endRound();
    }
  }

  @Override
  public double progress(double underway) {
    return main == null
        ? pilotsShare * (done + underway) / pilots
        : pilotsShare + (1 - pilotsShare) * main.progress(underway);
  }

  @Override
  public @Nullable PointResult result() {
    PointResult result = main == null ? null : main.result();
    if (result != null) {
      pilot.fill(result, measures, student);
    }
    return result;
  }
}
