package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Metered;
import dev.sojourn.internal.meter.Series;
import dev.sojourn.internal.random.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the solver drive a kernel by hand, without widening what generated code inherits. */
public final class Probe {
  private Probe() {}

  /** The same parameters on other streams, with no end and with ties by name. */
  public static Setup setup(Setup given, Streams streams) {
    return new Setup(
        given.parameters(),
        streams,
        given.seed(),
        0,
        Double.MAX_VALUE,
        given.warmup(),
        given.step(),
        false,
        false,
        false);
  }

  public static Clock first(Kernel kernel) {
    return kernel.first();
  }

  /** Does what follows every event, and checks all declared reads and writes. */
  public static void refresh(Kernel kernel) {
    kernel.refresh();
    kernel.dependencies().audit();
  }

  public static boolean isStopped(Kernel kernel) {
    return kernel.isStopped();
  }

  /** Moves the clock either way, and fires nothing. */
  public static void setClock(Kernel kernel, double time) {
    kernel.rest(time);
  }

  public static List<Metered> metered(Kernel kernel) {
    return kernel.metered;
  }

  public static List<StackTraceElement> usersFrames(Throwable thrown, Kernel kernel) {
    return RunFailure.usersFrames(thrown, kernel.getClass().getNestHost().getName());
  }

  public static double createdAt(AbstractEntity entity) {
    return entity.createdAt;
  }

  /** Equal for entities whose lifetimes are recorded in the same places. */
  public static @Nullable Object origin(AbstractEntity entity) {
    return entity.cohort;
  }

  /** The names of those places: that of the class, and then that of the source. */
  public static List<String> lifetimes(AbstractEntity entity) {
    List<String> names = new ArrayList<>();
    if (entity.cohort != null) {
      for (Series series : Arrays.asList(entity.cohort.ofClass, entity.cohort.ofSource)) {
        if (series != null) {
          names.add(series.name());
        }
      }
    }
    return names;
  }

  /** A copy of an entity, field for field, with an id of its own. */
  @SuppressWarnings("unchecked") // A clone has the class of its original.
  public static <T extends AbstractEntity> T copy(T entity, double createdAt) {
    AbstractEntity copy = entity.copy();
    copy.createdAt = createdAt;
    copy.id = Entities.kernel(copy, "copy").population().admit(copy, null);
    Objects.requireNonNull(copy.cohort).enter(copy);
    return (T) copy;
  }

  /** Takes all entities out of the count of those inside, before a saved state replaces them. */
  public static void forgetEntities(Kernel kernel) {
    for (ClassMeters meters : kernel.population().classes()) {
      for (Cohort cohort : meters.cohorts) {
        cohort.inside = 0;
        cohort.createdAt = 0;
      }
    }
  }

  /** A copy that belongs to another replication of the same scenario. */
  @SuppressWarnings("unchecked")
  public static <T extends AbstractEntity> T copyInto(Kernel other, T entity) {
    AbstractEntity copy = entity.copy();
    Cohort own = entity.cohort;
    if (own != null) {
      copy.cohort = other.population().cohort(own.type, in(other, own.ofSource));
    }
    return (T) copy;
  }

  private static @Nullable Series in(Kernel kernel, @Nullable Series original) {
    for (Metered piece : kernel.metered) {
      if (original != null
          && piece instanceof Series series
          && series.name().equals(original.name())) {
        return series;
      }
    }
    return null;
  }
}
