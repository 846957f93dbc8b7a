package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Randomness;
import dev.sojourn.internal.random.Sampler;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Warns when step mode rounds delays by a noticeable share of their length. Delays that are whole
 * numbers of steps are not rounded at all, however short they are.
 */
final class Coarseness {
  /** An event is late by half a step on average, which is then 5% of its delay. */
  private static final double STEPS_PER_DELAY = 10;

  private static final int SAMPLES = 64;

  private final Grid grid;
  private double total;
  private long count;
  private boolean isRounded;

  Coarseness(Grid grid) {
    this.grid = grid;
  }

  /** Notes a delay, for those that come from methods and processes and so have no law. */
  double noted(double delay) {
    if (delay > 0 && delay < Clock.NEVER) {
      total += delay;
      count++;
      isRounded = isRounded || !grid.holds(delay);
    }
    return delay;
  }

  void report(Kernel kernel) {
    String shortest = null;
    double least = STEPS_PER_DELAY * grid.step();
    for (Clock clock : kernel.clocks) {
      Law law = clock.law();
      boolean isScaled = clock instanceof SourceClock source && source.currentSpeed() != 1;
      if (law != null && !isScaled && law.mean() > 0 && law.mean() < least && isRounded(law)) {
        least = law.mean();
        shortest = clock.path.declared();
      } else if (clock instanceof ScheduleClock spans
          && spans.isLate()
          && spans.meanSpan() < least) {
        least = spans.meanSpan();
        shortest = clock.path.declared();
      }
    }
    String head = "the step, " + Words.number(grid.step()) + ", is coarse against ";
    String harm = ": events wait for the end of their step, which biases the results; ";
    if (shortest != null) {
      kernel.warn(
          head
              + "the mean delay of "
              + shortest
              + ", "
              + rounded(least, 3, RoundingMode.HALF_UP)
              + harm
              + "use --step "
              + rounded(least / STEPS_PER_DELAY, 1, RoundingMode.DOWN)
              + " or less, or --mode event");
    } else if (isRounded && total / count < 0.9 * least) {
      kernel.warn(head + "the model's delays" + harm + "use a smaller --step, or --mode event");
    }
  }

  /** Draws from a stream of its own, so that the model's streams are left as they were. */
  static Sampler trial(Law law) {
    return law.sampler(
        new Randomness(Randomness.DEFAULT, 1, false).streams(0, false).stream("step"));
  }

  private boolean isRounded(Law law) {
    Sampler values = trial(law);
    for (int i = 0; i < SAMPLES && !values.ended(); i++) {
      if (!grid.holds(values.next())) {
        return true;
      }
    }
    return false;
  }

  private static String rounded(double value, int digits, RoundingMode mode) {
    return Words.number(
        BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue());
  }
}
