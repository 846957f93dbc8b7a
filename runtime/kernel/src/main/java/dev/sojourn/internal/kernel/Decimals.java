package dev.sojourn.internal.kernel;

import dev.sojourn.internal.random.Law;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds fixed delays such as 0.1 as decimals add, so that three of them tie with one of 0.3. Only a
 * model with a fixed source and such a delay pays for it; in any other, ties of this kind are rare.
 */
final class Decimals {
  private static final int FEWEST_PLACES = 6;
  private static final int MOST_PLACES = 12;

  /** Beyond this many units, every double is within rounding of one. */
  private static final double MOST_UNITS = 1e14;

  private final double scale;

  private Decimals(int places) {
    scale = BigDecimal.TEN.pow(places).doubleValue();
  }

  /** Null if the model has no need. */
  static @Nullable Decimals of(List<Clock> clocks) {
    boolean hasFixedSource = false;
    int places = 0;
    for (Clock clock : clocks) {
      Law law = clock.law();
      for (double value : law == null ? new double[0] : law.fixedValues()) {
        hasFixedSource |= clock instanceof SourceClock;
        places = Math.max(places, inexactPlaces(value));
      }
    }
    return hasFixedSource && places > 0 ? new Decimals(Math.max(places, FEWEST_PLACES)) : null;
  }

  /** The decimal that a sum misses only by rounding, or else the sum. */
  double snap(double time) {
    double nearest = Math.rint(time * scale) / scale;
    return time * scale < MOST_UNITS && Math.abs(nearest - time) <= 2 * Math.ulp(time)
        ? nearest
        : time;
  }

  /** 0 for a number that a double holds exactly, or that is no short decimal. */
  private static int inexactPlaces(double value) {
    if (Math.scalb(value, MOST_PLACES) % 1 == 0 || !Double.isFinite(value)) {
      return 0;
    }
    int places = BigDecimal.valueOf(value).stripTrailingZeros().scale();
    return places <= MOST_PLACES ? places : 0;
  }
}
