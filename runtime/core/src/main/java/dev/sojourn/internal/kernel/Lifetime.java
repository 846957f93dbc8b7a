package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Series;
import org.jspecify.annotations.Nullable;

/** Where an entity's time from creation to exit is recorded: under its class, and its source. */
record Lifetime(
    Class<?> type, @Nullable Series ofClass, @Nullable Series ofSource, @Nullable Spares spares) {
  void record(double age) {
    if (ofClass != null) {
      ofClass.record(age);
    }
    if (ofSource != null) {
      ofSource.record(age);
    }
  }
}
