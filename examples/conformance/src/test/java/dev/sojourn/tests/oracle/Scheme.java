package dev.sojourn.tests.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A random instance of Matthes' scheme on a ring: source i reads cells i and i + 1, and jumps to a
 * random value of cell i. Each source has its own streams, so the order of asking does not matter.
 */
final class Scheme {
  private static final int VALUES = 3;
  private static final double[] SPEEDS = {0, 0.5, 1, 1, 1, 2};

  record Firing(double time, int source) {}

  final List<Firing> log = new ArrayList<>();
  final int[] cells;
  final int size;

  private final boolean tied;
  private final boolean[][] active;
  private final double[][] speed;
  private final SplittableRandom[] delays;
  private final SplittableRandom[] jumps;

  /** With {@code tied}, delays are small whole numbers and the arithmetic is exact. */
  Scheme(long seed, int size, boolean tied) {
    SplittableRandom random = new SplittableRandom(seed);
    this.size = size;
    this.tied = tied;
    cells = random.ints(size, 0, VALUES).toArray();
    active = new boolean[size][VALUES * VALUES];
    speed = new double[size][VALUES * VALUES];
    delays = new SplittableRandom[size];
    jumps = new SplittableRandom[size];
    for (int i = 0; i < size; i++) {
      for (int x = 0; x < VALUES * VALUES; x++) {
        // The first source never rests, so that the run does not die out.
        active[i][x] = i == 0 || random.nextInt(4) > 0;
        speed[i][x] = SPEEDS[random.nextInt(i == 0 ? 1 : 0, SPEEDS.length)];
      }
      delays[i] = random.split();
      jumps[i] = random.split();
    }
  }

  boolean isActive(int source) {
    return active[source][seen(source)];
  }

  double speed(int source) {
    return speed[source][seen(source)];
  }

  double draw(int source) {
    return tied ? delays[source].nextInt(4) : 3 * delays[source].nextDouble();
  }

  void fire(int source, double time) {
    log.add(new Firing(time, source));
    cells[source] = jumps[source].nextInt(VALUES);
  }

  private int seen(int source) {
    return cells[source] * VALUES + cells[(source + 1) % size];
  }
}
