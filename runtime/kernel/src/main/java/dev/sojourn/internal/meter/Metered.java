package dev.sojourn.internal.meter;

import java.util.List;

/** A piece of a model that has metrics. It is asked for them once the replication has started. */
public interface Metered {
  void addMeters(List<Meter> meters);

  default void addGauges(List<Gauge> gauges) {}
}
