package dev.sojourn.internal.level;

/** The levels at one time, and what has built up since the last event. */
final class LevelState {
  final double[] value;
  final double[] area;

  /** The integral of each speed. */
  final double[] work;

  /** Whether each speed has changed at all. */
  final boolean[] varied;

  double time;

  /** Whether every rate and speed was constant in the step that led here, which is then exact. */
  boolean isStraight;

  /** The cell that ran into a bound, or ceased to be finite, in that step; else -1. */
  int stopped = -1;

  LevelState(int cells, int speeds) {
    value = new double[cells];
    area = new double[cells];
    work = new double[speeds];
    varied = new boolean[speeds];
  }

  void copy(LevelState other) {
    System.arraycopy(other.value, 0, value, 0, value.length);
    System.arraycopy(other.area, 0, area, 0, area.length);
    System.arraycopy(other.work, 0, work, 0, work.length);
    System.arraycopy(other.varied, 0, varied, 0, varied.length);
    time = other.time;
    isStraight = other.isStraight;
    stopped = other.stopped;
  }

  /** The first cell that is NaN or infinite, or -1. */
  int broken() {
    for (int i = 0; i < value.length; i++) {
      if (!Double.isFinite(value[i])) {
        return i;
      }
    }
    return -1;
  }
}
