package dev.sojourn.internal.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds a delay that cannot simply be added: on a grid, in decimal, or where a double blurs it. */
final class DueTimes {
  private final @Nullable Grid steps;
  private final @Nullable Coarseness coarseness;
  private final Resolution resolution = new Resolution();
  private @Nullable Decimals decimals;

  DueTimes(@Nullable Grid steps) {
    this.steps = steps;
    coarseness = steps == null ? null : new Coarseness(steps);
  }

  /** Decides once every law is known; true if all but the finest delays are then simply added. */
  boolean chooseFor(List<Clock> clocks) {
    decimals = steps == null ? Decimals.of(clocks) : null;
    return steps == null && decimals == null;
  }

  double after(double start, double delay, double now) {
    resolution.note(delay, now);
    return at(start + (coarseness == null ? delay : coarseness.noted(delay)), now);
  }

  double at(double time, double now) {
    if (steps != null) {
      return steps.snap(time);
    }
    return decimals == null || time <= now ? time : Math.max(now, decimals.snap(time));
  }

  /** Warns if delays were too fine for the clock or for the step. */
  void report(Kernel kernel) {
    resolution.report(kernel);
    if (coarseness != null) {
      coarseness.report(kernel);
    }
  }
}
