package dev.sojourn.internal.level;

import dev.sojourn.internal.kernel.Clock;
import java.util.function.DoubleSupplier;

/**
 * The speed of a clock in a model with levels. Where the speed varies along a stretch of time, the
 * clock is given its mean over that stretch, and so runs its residual down by the exact integral.
 */
public final class VaryingSpeed {
  private final Clock clock;
  private final DoubleSupplier speed;
  private final Runnable refresh;
  private double imposed = Double.NaN;
  private double asked = Double.NaN;
  private double residual;

  VaryingSpeed(Clock clock, DoubleSupplier speed, Runnable refresh) {
    this.clock = clock;
    this.speed = speed;
    this.refresh = refresh;
  }

  /** What the clock takes for its speed. */
  public double value() {
    asked = Double.isNaN(imposed) ? speed.getAsDouble() : imposed;
    return asked;
  }

  /** Finds out, before looking ahead, whether the clock is running and how far it has to go. */
  void begin(double now) {
    asked = Double.NaN;
    refresh.run();
    if (asked == 0) {
      // A frozen clock shows its residual only by running.
      impose(1);
      residual = clock.due() - now;
      release();
      refresh.run();
    } else {
      residual = (clock.due() - now) * asked;
    }
  }

  /**
   * The speed in the state on show. An idle clock's method is not called, as it may have no answer.
   * A bad value is left for the clock to report, should the run really get there.
   */
  double sample() {
    double value = Double.isNaN(asked) ? 0 : speed.getAsDouble();
    return value >= 0 && value < Clock.NEVER ? value : 0;
  }

  boolean isSpentBy(double work) {
    return work >= residual;
  }

  void impose(double mean) {
    imposed = mean;
    refresh.run();
  }

  void release() {
    imposed = Double.NaN;
  }
}
