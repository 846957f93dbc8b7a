package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes one meter's values to all that gather them, each with its weight: 1, or the time spent at
 * it.
 */
final class Feed implements DoubleConsumer {
  private final @Nullable Kernel clock;
  private Gathering[] gatherings = new Gathering[0];
  private @Nullable Gathering only;
  private double value = Double.NaN;
  private double since;

  Feed(Kind kind, Kernel kernel) {
    clock = kind == Kind.TIME_AVERAGE ? kernel : null;
  }

  void add(Gathering gathering) {
    gatherings = Arrays.copyOf(gatherings, gatherings.length + 1);
    gatherings[gatherings.length - 1] = gathering;
    only = gatherings.length == 1 ? gathering : null;
  }

  @Override
  public void accept(double next) {
    if (clock == null) {
      pass(next, 1);
    } else {
      pass(value, clock.now() - since);
      value = next;
      since = clock.now();
    }
  }

  /** Passes on the time that has been spent at the present value. */
  void flush() {
    if (clock != null) {
      accept(value);
    }
  }

  /** The time that has not been passed on yet, if the present value is at most a bound. */
  double pending(double bound) {
    return clock != null && value <= bound ? clock.now() - since : 0;
  }

  private void pass(double x, double weight) {
    if (only != null) {
      only.add(x, weight);
      return;
    }
    for (Gathering gathering : gatherings) {
      gathering.add(x, weight);
    }
  }
}
