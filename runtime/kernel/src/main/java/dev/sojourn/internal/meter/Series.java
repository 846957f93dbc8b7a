package dev.sojourn.internal.meter;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The mean of a sequence of observations. */
public class Series implements Metered {
  private final String name;
  private double sum;
  private long count;
  private @Nullable DoubleConsumer tap;

  public Series(String name) {
    this.name = name;
  }

  public final String name() {
    return name;
  }

  public final long count() {
    return count;
  }

  public final double sum() {
    return sum;
  }

  public final void record(double value) {
    sum += value;
    count++;
    if (tap != null) {
      tap.accept(value);
    }
  }

  @Override
  public final void addMeters(List<Meter> meters) {
    meters.add(new Meter(name, Meter.Kind.MEAN, () -> sum, () -> (double) count, to -> tap = to));
  }
}
