package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Sampler;

/** Warns of delays so short, beside the time to which they are added, that a double blurs them. */
final class Resolution {
  /** A delay below this share of the time has under 64 units in the last place. */
  static final double FINEST = 0x1p-47;

  private static final int SAMPLES = 200;

  private long blurred;
  private double latest;

  void note(double delay, double now) {
    if (delay > 0 && delay < FINEST * now) {
      blurred++;
      latest = now;
    }
  }

  void report(Kernel kernel) {
    if (blurred == 0) {
      return;
    }
    double finest = FINEST * latest;
    boolean isByChance = 100 * blurred < kernel.events();
    for (Clock clock : kernel.clocks) {
      Law law = clock.law();
      if (law != null && law.mean() > 0 && law.mean() < finest) {
        warn(kernel, clock.path.declared() + ", whose mean is " + Digits.of(law.mean(), 3));
        return;
      }
      // A law with much weight near 0 has delays that vanish, and its mean does not suffer.
      isByChance = isByChance || (law != null && fallsBelow(law, finest));
    }
    if (!isByChance) {
      warn(kernel, "the model");
    }
  }

  private static boolean fallsBelow(Law law, double bound) {
    Sampler values = Coarseness.trial(law);
    for (int i = 0; i < SAMPLES && !values.ended(); i++) {
      double value = values.next();
      if (value > 0 && value < bound) {
        return true;
      }
    }
    return false;
  }

  private static void warn(Kernel kernel, String whose) {
    kernel.warn(
        "the clock is too coarse for the delays of "
            + whose
            + ": a time holds 16 digits, so late in the run they are rounded or lost, and the times"
            + " measured across them are wrong; use shorter runs and more replications, or count"
            + " time from nearer the start");
  }
}
