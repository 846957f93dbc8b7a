package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Series;
import org.jspecify.annotations.Nullable;

/** Where an entity's time from creation to exit is recorded: under its class, and its source. */
final class Lifetime {
  final Kernel kernel;
  final Class<?> type;
  final @Nullable Series ofClass;
  final @Nullable Series ofSource;
  boolean warned;

  Lifetime(Kernel kernel, Class<?> type, @Nullable Series ofClass, @Nullable Series ofSource) {
    this.kernel = kernel;
    this.type = type;
    this.ofClass = ofClass;
    this.ofSource = ofSource;
  }

  void record(double age) {
    if (ofClass != null) {
      ofClass.record(age);
    }
    if (ofSource != null) {
      ofSource.record(age);
    }
  }
}
