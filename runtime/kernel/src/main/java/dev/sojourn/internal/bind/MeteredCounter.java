package dev.sojourn.internal.bind;

import dev.sojourn.Counter;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sum behind a counter field. */
public final class MeteredCounter implements Counter, Metered {
  private final ComponentPath path;
  private double sum;

  private MeteredCounter(ComponentPath path) {
    this.path = path;
  }

  public static Counter of(ComponentPath path) {
    return path.kernel().measure(new MeteredCounter(path));
  }

  public static void fill(ComponentPath path, @Nullable Counter @Nullable [] array) {
    Fields.fill(path, array, MeteredCounter::of);
  }

  @Override
  public void add(long amount) {
    add((double) amount);
  }

  @Override
  public void add(double amount) {
    if (!(amount >= 0 && amount < Double.POSITIVE_INFINITY)) {
      throw new ModelFault(
          path.name()
              + ".add was given "
              + Words.number(amount)
              + (amount < 0
                  ? ", but a counter only goes up; use a @State field for what goes up and down"
                  : ", which would spoil its sum; add only finite amounts"));
    }
    sum += amount;
  }

  @Override
  public void addMeters(List<Meter> meters) {
    meters.add(Meter.count(path.nameOf("count"), () -> sum));
    meters.add(
        new Meter(path.nameOf("rate"), Meter.Kind.RATE, () -> sum, path.kernel()::now, null));
  }
}
