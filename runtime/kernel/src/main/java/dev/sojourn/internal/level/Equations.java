package dev.sojourn.internal.level;

import dev.sojourn.internal.kernel.Kernel;
import java.util.Arrays;
import java.util.List;

/** All the levels as one vector. The model's methods are asked about a state by showing it. */
final class Equations {
  final int cells;
  final VaryingSpeed[] varyingSpeeds;
  final double[] min;
  final double[] max;
  final boolean[] isEuler;
  private final Kernel kernel;
  private final LevelVariable[] levels;

  Equations(Kernel kernel, List<LevelVariable> levels, List<VaryingSpeed> varyingSpeeds) {
    this.kernel = kernel;
    this.levels = levels.toArray(new LevelVariable[0]);
    this.varyingSpeeds = varyingSpeeds.toArray(new VaryingSpeed[0]);
    int count = 0;
    for (LevelVariable level : levels) {
      level.begin(count);
      count += level.size;
    }
    cells = count;
    min = new double[cells];
    max = new double[cells];
    isEuler = new boolean[cells];
    for (LevelVariable level : levels) {
      int end = level.offset + level.size;
      Arrays.fill(min, level.offset, end, level.min);
      Arrays.fill(max, level.offset, end, level.max);
      Arrays.fill(isEuler, level.offset, end, level.isEuler);
    }
  }

  LevelState newState() {
    return new LevelState(cells, varyingSpeeds.length);
  }

  boolean hasEuler() {
    return Arrays.stream(levels).anyMatch(level -> level.isEuler);
  }

  /** Reads the model's fields. */
  void read(double[] values) {
    for (LevelVariable level : levels) {
      level.read(values);
    }
  }

  /** Writes the model's fields and its clock. Whoever looks ahead shows the present again. */
  void show(double time, double[] values) {
    kernel.suppose(time);
    for (LevelVariable level : levels) {
      for (int i = 0; i < level.size; i++) {
        level.set(i, values[level.offset + i]);
      }
    }
  }

  /** The rates in the state on show. Within a step, those of Euler's levels are left alone. */
  void rates(double[] rates, boolean withinStep) {
    for (LevelVariable level : levels) {
      if (!(withinStep && level.isEuler)) {
        level.rates(rates, level.offset);
      }
    }
  }

  void speeds(double[] speeds) {
    for (int j = 0; j < varyingSpeeds.length; j++) {
      speeds[j] = varyingSpeeds[j].sample();
    }
  }

  String name(int cell) {
    int at = 0;
    while (cell >= levels[at].offset + levels[at].size) {
      at++;
    }
    return levels[at].name(cell - levels[at].offset);
  }
}
