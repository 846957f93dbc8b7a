package dev.sojourn.internal.level;

import java.util.Arrays;

/**
 * Steps of the classical fourth-order method from one point, to any time. Areas and the integrals
 * of speeds ride along as further components.
 *
 * <p>Until a level reaches a bound, the model is shown it just short of there. So a rate that asks
 * "is the buffer full?" keeps one answer throughout a step, and the step stays smooth.
 */
final class RungeKutta {
  /** Stands in for the double next to zero, on which arithmetic is slow. */
  private static final double TINY = 1e-300;

  private static final double[] NODES = {0.5, 0.5, 1};
  private static final double[] WEIGHTS = {2, 2, 1};

  final LevelState from;
  final double[] firstRate;
  private final Equations equations;
  private final double[] firstSpeed;
  private final double[] rate;
  private final double[] speed;
  private final double[] shown;
  private final double[] lowest;
  private final double[] highest;

  RungeKutta(Equations equations) {
    this.equations = equations;
    from = equations.newState();
    firstRate = new double[equations.cells];
    rate = new double[equations.cells];
    shown = new double[equations.cells];
    lowest = new double[equations.cells];
    highest = new double[equations.cells];
    firstSpeed = new double[equations.varyingSpeeds.length];
    speed = new double[equations.varyingSpeeds.length];
  }

  void startAt(LevelState start) {
    from.copy(start);
    equations.show(from.time, from.value);
    equations.rates(firstRate, false);
    boolean isLeaving = false;
    for (int i = 0; i < shown.length; i++) {
      double x = from.value[i];
      double min = equations.min[i];
      double max = equations.max[i];
      boolean isFixed = min == max;
      boolean restsLow = isFixed || (x == min && !(firstRate[i] > 0));
      boolean restsHigh = isFixed || (x == max && !(firstRate[i] < 0));
      lowest[i] = restsLow || Double.isInfinite(min) ? min : Math.nextUp(min + TINY);
      highest[i] = restsHigh || Double.isInfinite(max) ? max : Math.nextDown(max - TINY);
      shown[i] = clamp(x, lowest[i], highest[i]);
      isLeaving |= shown[i] != x;
    }
    if (isLeaving) {
      // The rate that counts is the one just off the bound, which may push straight back.
      equations.show(from.time, shown);
      equations.rates(firstRate, false);
    }
    for (int i = 0; i < shown.length; i++) {
      firstRate[i] = held(i, firstRate[i]);
    }
    equations.speeds(firstSpeed);
  }

  /** Sums are kept as departures from the first stage, so that a constant rate is exact. */
  void step(double time, LevelState to) {
    double h = time - from.time;
    System.arraycopy(firstRate, 0, rate, 0, rate.length);
    Arrays.fill(to.value, 0);
    Arrays.fill(to.area, 0);
    Arrays.fill(to.work, 0);
    System.arraycopy(from.varied, 0, to.varied, 0, speed.length);
    to.isStraight = true;
    for (int stage = 0; stage < NODES.length; stage++) {
      for (int i = 0; i < rate.length; i++) {
        to.area[i] += rate[i] - firstRate[i];
        shown[i] = clamp(from.value[i] + NODES[stage] * h * rate[i], lowest[i], highest[i]);
      }
      equations.show(NODES[stage] == 1 ? time : from.time + NODES[stage] * h, shown);
      equations.rates(rate, true);
      equations.speeds(speed);
      addStage(WEIGHTS[stage], to);
    }
    finish(h, to);
    to.time = time;
  }

  private void addStage(double weight, LevelState to) {
    for (int i = 0; i < rate.length; i++) {
      rate[i] = firstRate[i] == 0 ? held(i, rate[i]) : rate[i];
      to.value[i] += weight * (rate[i] - firstRate[i]);
      to.isStraight &= rate[i] == firstRate[i];
    }
    for (int j = 0; j < speed.length; j++) {
      to.work[j] += weight * (speed[j] - firstSpeed[j]);
      to.varied[j] |= speed[j] != firstSpeed[j];
      to.isStraight &= speed[j] == firstSpeed[j];
    }
  }

  private void finish(double h, LevelState to) {
    to.stopped = -1;
    for (int i = 0; i < rate.length; i++) {
      double x = from.value[i];
      double free = x + h * (firstRate[i] + to.value[i] / 6);
      double mean = x + h * (firstRate[i] / 2 + to.area[i] / 6);
      double end = Double.isFinite(firstRate[i]) ? free : firstRate[i];
      to.value[i] = clamp(end, equations.min[i], equations.max[i]);
      to.area[i] = from.area[i] + h * clamp(mean, equations.min[i], equations.max[i]);
      if (!Double.isFinite(end)) {
        // An infinite rate is a fault even where a bound would hide it.
        to.value[i] = end;
        to.stopped = i;
      } else if (to.value[i] != x
          && (to.value[i] == equations.min[i] || to.value[i] == equations.max[i])) {
        to.stopped = i;
      }
    }
    for (int j = 0; j < speed.length; j++) {
      to.work[j] = from.work[j] + h * (firstSpeed[j] + to.work[j] / 6);
    }
  }

  /** A rate, less any part of it that pushes against the bound on which the step starts. */
  private double held(int cell, double given) {
    double x = from.value[cell];
    boolean isBlocked =
        (given < 0 && x == equations.min[cell]) || (given > 0 && x == equations.max[cell]);
    return isBlocked ? 0 : given;
  }

  private static double clamp(double x, double min, double max) {
    return x < min ? min : x > max ? max : x;
  }
}
