package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Meter;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The area under a value that changes in jumps. */
public final class TimeAverage {
  private final double @Nullable [] timeIn;
  private double value;
  private double since;
  private double area;
  private @Nullable DoubleConsumer tap;

  /** With {@code kinds} above 0, the time spent at each of 0 to kinds - 1 is kept too. */
  public TimeAverage(int kinds) {
    timeIn = kinds == 0 ? null : new double[kinds];
  }

  public double value() {
    return value;
  }

  /** Adds to the area whether or not the value changed, as a test for that would mispredict. */
  public void set(double next, double now) {
    area += value * (now - since);
    if (timeIn != null) {
      timeIn[(int) value] += now - since;
    }
    since = now;
    value = next;
    if (tap != null) {
      tap.accept(next);
    }
  }

  public Meter meter(String name, Kernel kernel) {
    return new Meter(
        name,
        Meter.Kind.TIME_AVERAGE,
        () -> area + value * (kernel.now() - since),
        kernel::now,
        to -> {
          tap = to;
          to.accept(value);
        });
  }

  /** The share of time spent at one value. */
  Meter share(String name, int kind, Kernel kernel) {
    return new Meter(
        name,
        Meter.Kind.TIME_AVERAGE,
        () -> (timeIn == null ? 0 : timeIn[kind]) + (value == kind ? kernel.now() - since : 0),
        kernel::now,
        null);
  }
}
