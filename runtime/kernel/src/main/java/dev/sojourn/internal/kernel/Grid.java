package dev.sojourn.internal.kernel;

import java.math.BigDecimal;

/** The multiples of a step, counted in decimal: the third step of 0.1 ends at 0.3. */
public final class Grid {
  /** Sums of delays miss a step's end by rounding; within this share of a step, they hit it. */
  private static final double SLACK = 1e-9;

  private static final double EXACT = 0x1p53;

  private final double step;
  private final BigDecimal decimal;
  private final double digits;
  private final double divisor;

  public Grid(double step) {
    this.step = step;
    decimal = BigDecimal.valueOf(step).stripTrailingZeros();
    int scale = Math.max(0, decimal.scale());
    digits = scale > 22 ? EXACT : decimal.movePointRight(scale).doubleValue();
    divisor = BigDecimal.TEN.pow(scale).doubleValue();
  }

  public double step() {
    return step;
  }

  /** The end of step {@code k}, a whole number. */
  public double time(double k) {
    double scaled = k * digits;
    if (scaled < EXACT) {
      // Both operands are exact, so the quotient is the double nearest to the decimal.
      return divisor == 1 ? scaled : scaled / divisor;
    }
    return k < Clock.NEVER ? decimal.multiply(new BigDecimal(k)).doubleValue() : k;
  }

  /** The first step's end that is not before {@code time}. */
  public double ceiling(double time) {
    double k = Math.rint(time / step);
    double nearest = time(k);
    return nearest >= time ? nearest : Math.max(time, time(k + 1));
  }

  /** The last step's end that is not after {@code time}. */
  public double floor(double time) {
    double k = Math.rint(time / step);
    double nearest = time(k);
    return nearest <= time ? nearest : Math.min(time, time(k - 1));
  }

  /** Whether a delay is a whole number of steps, but for rounding. */
  boolean holds(double delay) {
    return snap(delay) == time(Math.rint(delay / step));
  }

  /** Moves a time on to a step's end that it misses only by rounding. */
  double snap(double time) {
    double nearest = time(Math.rint(time / step));
    return Math.abs(nearest - time) <= Math.max(SLACK * step, 4 * Math.ulp(nearest))
            && nearest < Clock.NEVER
        ? nearest
        : time;
  }
}
