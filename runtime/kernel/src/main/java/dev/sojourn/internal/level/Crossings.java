package dev.sojourn.internal.level;

import dev.sojourn.internal.kernel.Kernel;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a step short at the first instant when something switches: a bound, a threshold, a guard, or
 * a residual that runs out at a varying speed. Bisection needs only a yes or a no from each.
 */
final class Crossings {
  private static final int MOST_HALVINGS = 60;
  private static final int CUTS_PER_CHECK = 100;
  private static final double STALLED = 1e-6;
  private static final int BLIND_STEPS = 1000;

  /** A condition whose every change matters. */
  record Guard(String name, BooleanSupplier holds) {}

  private final Kernel kernel;
  private final Equations equations;
  private final Threshold[] thresholds;
  private final Guard[] guards;
  private final boolean[] held;
  private final LevelState trial;
  private final boolean stepping;
  private long cuts;
  private double lastCheck = Double.NEGATIVE_INFINITY;
  private int blindSteps;

  Crossings(Kernel kernel, Equations equations, List<Threshold> thresholds, List<Guard> guards) {
    this.kernel = kernel;
    this.equations = equations;
    this.thresholds = thresholds.toArray(new Threshold[0]);
    // In step mode, guards and residuals act at the end of the step wherever they switch.
    stepping = kernel.setup().stepping();
    this.guards = stepping ? new Guard[0] : guards.toArray(new Guard[0]);
    held = new boolean[this.guards.length];
    trial = equations.newState();
  }

  /** Notes what the guards say in the present state. */
  void begin() {
    for (int i = 0; i < guards.length; i++) {
      held[i] = guards[i].holds().getAsBoolean();
    }
  }

  boolean isBlind() {
    return blindSteps > 0;
  }

  /** Moves {@code to} back to the first switch, if the step has one. */
  void cut(RungeKutta method, LevelState to, double longestStep) {
    if (isBlind()) {
      blindSteps--;
      return;
    }
    String cause = switched(to);
    if (cause == null) {
      return;
    }
    double before = method.from.time;
    for (int i = 0; i < MOST_HALVINGS; i++) {
      double middle = before + (to.time - before) / 2;
      if (middle <= before || middle >= to.time) {
        break;
      }
      method.step(middle, trial);
      String earlier = switched(trial);
      if (earlier == null) {
        before = middle;
      } else {
        cause = earlier;
        to.copy(trial);
      }
    }
    // Many things may each switch once at nearly one instant.
    if (++cuts % (CUTS_PER_CHECK + 4L * (to.value.length + to.work.length + guards.length)) == 0) {
      checkProgress(to, cause, longestStep);
    }
  }

  /** Switches that pile up at one instant would stop time, so for a while they are not located. */
  private void checkProgress(LevelState to, String cause, double longestStep) {
    if (Math.abs(to.time - lastCheck) < STALLED * longestStep && to.broken() < 0) {
      blindSteps = BLIND_STEPS;
      kernel.warn(
          (to.stopped < 0 ? cause : equations.name(to.stopped))
              + " switches back and forth without time passing, so some crossings were noticed"
              + " late or missed; leave a gap between the value that turns it on and the value"
              + " that turns it off");
    }
    lastCheck = to.time;
  }

  /** The name of something that has switched by that point. */
  private @Nullable String switched(LevelState point) {
    if (point.stopped >= 0) {
      return "a level";
    }
    for (int j = 0; j < point.work.length && !stepping; j++) {
      if (point.varied[j] && equations.varyingSpeeds[j].isSpentBy(point.work[j])) {
        return "a speed";
      }
    }
    equations.show(point.time, point.value);
    for (Threshold threshold : thresholds) {
      if (threshold.hasTurned()) {
        return threshold.name();
      }
    }
    for (int i = 0; i < guards.length; i++) {
      if (guards[i].holds().getAsBoolean() != held[i]) {
        return guards[i].name();
      }
    }
    return null;
  }
}
