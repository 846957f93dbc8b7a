package dev.sojourn.internal.bind;

import dev.sojourn.Counter;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.Site;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sum behind a counter field. */
public final class MeteredCounter implements Counter, Metered {
  private final Site site;
  private double sum;

  private MeteredCounter(Site site) {
    this.site = site;
  }

  public static Counter of(Site site) {
    return site.kernel().measure(new MeteredCounter(site));
  }

  public static void fill(Site site, @Nullable Counter @Nullable [] array) {
    Fields.fill(site, array, MeteredCounter::of);
  }

  @Override
  public void add(long amount) {
    if (amount < 0) {
      throw new ModelFault(
          site.name()
              + ".add was given "
              + amount
              + ", but a counter only goes up; use a @State field for what goes up and down");
    }
    sum += (double) amount;
  }

  @Override
  public void addMeters(List<Meter> meters) {
    meters.add(Meter.count(site.nameOf("count"), () -> sum));
    meters.add(
        new Meter(site.nameOf("rate"), Meter.Kind.RATE, () -> sum, site.kernel()::now, null));
  }
}
