package dev.sojourn.internal.meter;

import java.util.List;
import java.util.function.DoubleSupplier;

/** A method of the model that is read at the end of a replication. */
public record Result(String name, DoubleSupplier value) implements Metered {
  @Override
  public void addMeters(List<Meter> meters) {
    meters.add(Meter.result(name, value));
  }
}
