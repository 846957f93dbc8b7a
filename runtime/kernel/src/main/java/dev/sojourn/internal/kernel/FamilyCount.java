package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import java.util.List;

/** The firings of all copies of a source together. */
public final class FamilyCount implements Metered {
  private final ComponentPath path;
  private final List<SourceClock> family;

  public FamilyCount(ComponentPath path, SourceClock[] family) {
    this.path = path;
    this.family = List.of(family);
  }

  @Override
  public void addMeters(List<Meter> meters) {
    meters.add(
        Meter.count(
            path.nameOf("count"),
            () -> (double) family.stream().mapToLong(SourceClock::firings).sum()));
  }
}
