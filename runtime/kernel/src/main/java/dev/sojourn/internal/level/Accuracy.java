package dev.sojourn.internal.level;

/** Judges a step by doing it again in two halves. */
final class Accuracy {
  private static final double OF_LEVEL = 1e-10;
  private static final double OF_INTEGRAL = 1e-8;

  /** A jump in a rate fails this test at any step size, which is how it gets recognised. */
  private static final double OF_MOVEMENT = 1e-4;

  private static final double ROUNDING = 1e-14;

  /** A level near zero is measured against this share of the largest size it has had. */
  private static final double OF_PEAK = 1e-3;

  private final RungeKutta halves;
  private final LevelState check;
  private final double[] peak;

  Accuracy(Equations equations) {
    halves = new RungeKutta(equations);
    check = equations.newState();
    peak = new double[equations.cells];
  }

  /** The worst error as a multiple of what is allowed; NaN if the step is not finite. */
  double error(RungeKutta whole, LevelState to) {
    LevelState from = whole.from;
    if (to.isStraight) {
      return to.broken() < 0 ? 0 : Double.NaN;
    }
    double h = to.time - from.time;
    whole.step(from.time + h / 2, check);
    halves.startAt(check);
    halves.step(to.time, check);
    double worst = 0;
    for (int i = 0; i < peak.length; i++) {
      peak[i] = Math.max(peak[i], Math.abs(from.value[i]));
      double size = Math.max(Math.abs(from.value[i]), Math.abs(to.value[i]));
      size = Math.max(size, OF_PEAK * peak[i]);
      double moved = Math.abs(h * whole.firstRate[i]) + Math.abs(to.value[i] - from.value[i]);
      double allowed = Math.min(OF_LEVEL * size, OF_MOVEMENT * moved) + ROUNDING * size;
      worst = Math.max(worst, excess(to.value[i], check.value[i], allowed));
      worst = Math.max(worst, excess(to.area[i], check.area[i], OF_INTEGRAL * size * h));
    }
    for (int j = 0; j < to.work.length; j++) {
      double allowed = OF_INTEGRAL * (to.work[j] - from.work[j]);
      worst = Math.max(worst, excess(to.work[j], check.work[j], allowed));
    }
    return worst;
  }

  private static double excess(double a, double b, double allowed) {
    return Math.abs(a - b) / (allowed + ROUNDING * Math.abs(a) + Double.MIN_NORMAL);
  }
}
