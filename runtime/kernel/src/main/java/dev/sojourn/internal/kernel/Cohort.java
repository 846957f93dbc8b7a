package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Series;
import org.jspecify.annotations.Nullable;

/** The entities of one class from one origin: where their lifetimes go, and how many are inside. */
final class Cohort {
  final Kernel kernel;
  final Class<?> type;
  final @Nullable Series ofClass;
  final @Nullable Series ofSource;
  boolean warned;
  long inside;

  /** The sum of the creation times of those inside. */
  double createdAt;

  Cohort(Kernel kernel, Class<?> type, @Nullable Series ofClass, @Nullable Series ofSource) {
    this.kernel = kernel;
    this.type = type;
    this.ofClass = ofClass;
    this.ofSource = ofSource;
  }

  void enter(AbstractEntity entity) {
    entity.isCounted = true;
    inside++;
    createdAt += entity.createdAt;
  }

  void leave(AbstractEntity entity) {
    if (entity.isCounted) {
      entity.isCounted = false;
      inside--;
      createdAt -= entity.createdAt;
    }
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
