package dev.sojourn.internal.level;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.Kernel;
import java.util.Arrays;
import java.util.List;

/** The path of the levels from the last event, worked out a short way ahead. */
final class Trajectory {
  final Equations equations;
  final LevelState start;
  final LevelState end;

  private final Kernel kernel;
  private final List<Threshold> thresholds;
  private final Crossings crossings;
  private final RungeKutta method;
  private final Accuracy accuracy;
  private final StepSize stepSize;
  private final boolean hasFixedSteps;
  private final LevelState between;
  private final double[] areaBefore;

  Trajectory(Kernel kernel, Equations equations, List<Threshold> thresholds, Crossings crossings) {
    this.kernel = kernel;
    this.equations = equations;
    this.thresholds = thresholds;
    this.crossings = crossings;
    start = equations.newState();
    end = equations.newState();
    between = equations.newState();
    areaBefore = new double[equations.cells];
    method = new RungeKutta(equations);
    accuracy = new Accuracy(equations);
    stepSize = new StepSize(kernel);
    hasFixedSteps = equations.hasEuler();
  }

  /** Looks ahead by one integration step, or in step mode all the way to {@code limit}. */
  void extend(double limit) {
    crossings.begin();
    between.time = Double.NaN;
    step(start, limit);
    while (kernel.setup().stepping() && end.broken() < 0) {
      equations.show(end.time, end.value);
      thresholds.forEach(threshold -> threshold.notice(end.time));
      if (end.time == limit) {
        break;
      }
      step(end, limit);
    }
    equations.show(start.time, start.value);
  }

  private void step(LevelState from, double limit) {
    method.startAt(from);
    double time = from.time;
    do {
      method.step(hasFixedSteps ? limit : stepSize.end(time, limit), end);
      crossings.cut(method, end, stepSize.longest(time));
    } while (!hasFixedSteps
        && !stepSize.accepts(time, end.time - time, accuracy.error(method, end)));
  }

  void shortenStep() {
    if (!crossings.isBlind()) {
      stepSize.shorten();
    }
  }

  /** Makes the point at the kernel's time the new start, and shows it to the model. */
  void catchUp() {
    LevelState now = present();
    if (now == start) {
      return;
    }
    requireFinite(now);
    for (int i = 0; i < areaBefore.length; i++) {
      areaBefore[i] += now.area[i];
    }
    System.arraycopy(now.value, 0, start.value, 0, areaBefore.length);
    start.time = kernel.now();
    equations.show(start.time, start.value);
  }

  double area(int cell) {
    return areaBefore[cell] + present().area[cell];
  }

  /**
   * The point at the kernel's time. Asking leaves the trajectory, and so the digits, as they were.
   */
  LevelState present() {
    double now = kernel.now();
    if (now == start.time) {
      return start;
    }
    if (now >= end.time) {
      return end;
    }
    if (now != between.time) {
      if (kernel.setup().stepping()) {
        interpolate(now);
      } else {
        method.step(now, between);
        equations.show(now, start.value);
      }
    }
    return between;
  }

  /** Within a step of step mode, where only a warm-up or a horizon can fall. */
  private void interpolate(double time) {
    double h = time - start.time;
    double share = h / (end.time - start.time);
    Arrays.setAll(between.value, i -> start.value[i] + share * (end.value[i] - start.value[i]));
    Arrays.setAll(between.area, i -> h * (start.value[i] + between.value[i]) / 2);
    between.time = time;
  }

  private void requireFinite(LevelState point) {
    int cell = point.broken();
    if (cell < 0) {
      return;
    }
    // One bad rate spreads to the levels that depend on it, so name the one that went first.
    for (int i = areaBefore.length - 1; i >= 0; i--) {
      cell = Double.isFinite(method.firstRate[i]) ? cell : i;
    }
    boolean isHuge = Math.abs(method.from.value[cell]) > 1e15;
    throw new ModelFault(
        "the level "
            + equations.name(cell)
            + (isHuge || Double.isInfinite(point.value[cell])
                ? " blew up, but a level must stay finite; check the sign of its rate and what it"
                    + " divides by, or take a smaller step"
                : " became NaN, but a level must be a number; look in its rate for 0/0 or the root"
                    + " or logarithm of a negative, or keep it in range with min and max"));
  }
}
