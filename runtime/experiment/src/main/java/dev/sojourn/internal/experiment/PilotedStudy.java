package dev.sojourn.internal.experiment;

import dev.sojourn.Method;
import dev.sojourn.internal.experiment.measure.Pilot;
import dev.sojourn.internal.experiment.measure.Scout;
import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.plan.Target;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.run.Study;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Clock;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Rounds of pilot runs that find the warm-up, and then the study that uses it. More replications
 * never remove a bias, so for a precision the pilots are lengthened until they forget their start.
 */
final class PilotedStudy implements Study {
  private static final int MOST_PILOTS = 30;
  private static final int PILOTS_TO_LENGTHEN = 10;

  /** MSER cuts where the bias is lost in the pilots' noise, which a precision is to go below. */
  private static final double LEAST_DELETED = 0.1;

  /** The share of the budget that one lengthened run may take. */
  private static final double LONGEST = 0.05;

  /** A queue near saturation climbs for a long time too, but not in step with so many events. */
  private static final long EVENTS_OF_PROOF = 1_000_000;

  /** Makes the study that follows the pilots. */
  interface Sequel {
    Study of(Scenario scenario, double warmup);
  }

  private final Plan plan;
  private final Measures measures;
  private final Student student;
  private final Sequel sequel;
  private final boolean lengthens;
  private final double first;
  private final int pilots;
  private final double pilotsShare;
  private Scenario scenario;
  private Pilot pilot = new Pilot();
  private int done;
  private @Nullable Study main;

  PilotedStudy(Plan plan, Scenario scenario, Student student, Sequel sequel) {
    this.plan = plan;
    this.student = student;
    this.sequel = sequel;
    this.scenario = scenario;
    first = scenario.until();
    measures = plan.measures(scenario.point());
    // One long run is lengthened by its own method, and windows are of the horizon that was given.
    lengthens =
        plan.until == Clock.NEVER
            || (plan.method == Method.REPLICATIONS && !plan.targets.isEmpty() && plan.window == 0);
    int runs = plan.method == Method.REPLICATIONS ? plan.replications : 1;
    pilots = lengthens ? PILOTS_TO_LENGTHEN : Math.min(MOST_PILOTS, runs);
    pilotsShare = pilots / (pilots + (double) runs);
  }

  @Override
  public long roundSize() {
    return main == null ? pilots : main.roundSize();
  }

  @Override
  public Task task(long index) {
    // Pilots are let through when they happen to be calm, so they must not be the first
    // replications.
    return main == null
        ? new Pilot.Run(lengthens ? scenario.reseeded() : scenario, index, measures)
        : main.task(index);
  }

  @Override
  public void accept(Serializable value) {
    if (main == null) {
      pilot.add(value);
      done++;
    } else {
      main.accept(value);
    }
  }

  @Override
  public void endRound() {
    if (main != null) {
      main.endRound();
      return;
    }
    boolean free = lengthens && !pilot.ended();
    double warmup = pilot.decide(free ? LEAST_DELETED : 0);
    if (free && needsLonger() && mayLast(2)) {
      scenario = scenario.lasting(2 * scenario.until());
      pilot = new Pilot();
      done = 0;
      return;
    }
    // What is left of the bias is some hundredths of a percent, and each doubling squares that.
    double factor = 1;
    for (double left = 0.01;
        free && !isUnstable() && tightest() < left && mayLast(2 * factor);
        left /= 30) {
      factor *= 2;
    }
    main = sequel.of(scenario.lasting(factor * scenario.until()), factor * warmup);
  }

  /**
   * Whether the pilots show an end ahead.
   *
   * @param counting whether state that keeps growing is taken for a count on its way to a limit
   */
  boolean mayEnd(boolean counting) {
    return main != null
        && (pilot.ended() || (counting && !pilot.growing().isEmpty() && !hasGrowingQueue()));
  }

  private boolean hasGrowingQueue() {
    return pilot.growing().stream().anyMatch(name -> name.endsWith(".size"));
  }

  private boolean needsLonger() {
    if (pilot.events() < EVENTS_OF_PROOF) {
      return !pilot.slow().isEmpty() || !pilot.growing().isEmpty();
    }
    // A sum kept in the state grows for ever and does no harm, while a queue would fill the memory.
    return !pilot.slow().isEmpty() && !hasGrowingQueue();
  }

  private boolean isUnstable() {
    return !pilot.growing().isEmpty();
  }

  private boolean mayLast(double factor) {
    return plan.targets.isEmpty()
        ? pilot.events() < Scout.MOST_EVENTS
        : factor * scenario.until() <= LONGEST * plan.budget() * first;
  }

  /** The least of the targets, as a share of its mean. */
  private double tightest() {
    double tightest = 1;
    for (Target target : plan.targets) {
      tightest = Math.min(tightest, pilot.share(target));
    }
    return tightest;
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
      if (plan.warmup == 0 && plan.method != Method.REGENERATIVE) {
        pilot.fill(result, measures, student);
      }
      if (lengthens && isUnstable()) {
        result.warnings.add(
            0,
            (hasGrowingQueue() ? "the model is unstable: " : "")
                + Words.list(pilot.growing())
                + " grew in step with time however long the run, so there is no steady state, and their values are only those up to time "
                + Digits.of(result.until, 6)
                + (hasGrowingQueue()
                    ? "; lower the load, or add servers or a capacity"
                    : "; keep a running total in a Counter"));
      } else if (result.until < 4 * scenario.until()) {
        // A long run that has outgrown its pilot is judged by its own batches.
        pilot.warn(result.warnings);
      }
    }
    return result;
  }
}
