package dev.sojourn.internal.level;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;

/**
 * The size of the next integration step. No size makes a step across a jump in a rate accurate, so
 * there is a floor. It rises while such steps keep coming, as when a level slides along a switch.
 */
final class StepSize {
  private static final double LOWEST_FLOOR = 0x1p-20;
  private static final double STEPS_PER_HORIZON = 1000;
  private static final double MOST_GROWTH = 8;

  private final Kernel kernel;
  private double size;
  private double floorShare = LOWEST_FLOOR;

  StepSize(Kernel kernel) {
    this.kernel = kernel;
  }

  /** The bound on a step that starts at {@code time}. */
  double longest(double time) {
    double until = kernel.setup().until();
    if (kernel.setup().step() > 0) {
      return kernel.setup().step();
    }
    return Math.max(time, until > 0 && until < Clock.NEVER ? until : 1) / STEPS_PER_HORIZON;
  }

  /** Where to end a step that starts at {@code time}. */
  double end(double time, double limit) {
    double longest = longest(time);
    size = Math.min(longest, Math.max(size, floorShare * longest));
    // Stretching a little saves a sliver of a step before the limit.
    return time + 1.01 * size >= limit ? limit : Math.max(time + size, Math.nextUp(time));
  }

  /** Whether to keep a step of length {@code h}, given its error as a multiple of the allowance. */
  boolean accepts(double time, double h, double error) {
    double floor = floorShare * longest(time);
    if (error <= 1) {
      size = Math.max(size, h * Math.min(MOST_GROWTH, 0.9 * Math.pow(error, -0.2)));
      floorShare = Math.max(LOWEST_FLOOR, floorShare * (h > 16 * floor ? 0.5 : 0.95));
      return true;
    }
    if (Math.min(size, h) > floor) {
      size = Math.min(size, h) * (error < 1000 ? 0.9 * Math.pow(error, -0.2) : 0.2);
      return false;
    }
    if (h >= floor / 2) {
      floorShare = Math.min(1, 4 * floorShare);
    }
    if (floorShare == 1 && kernel.setup().step() == 0) {
      kernel.warn(
          "a level's rate keeps jumping back and forth, so its accuracy depends on the step, and"
              + " none is given; give @Model(step = ...) or --step, and halve it to compare");
    }
    return true;
  }

  /** Starts again from the floor. */
  void shorten() {
    size = 0;
  }
}
