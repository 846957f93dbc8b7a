package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Series;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives entities their identity when they enter the model, and records them when they exit. */
public final class Population {
  private final Kernel kernel;
  private final List<ClassMeters> classes = new ArrayList<>();
  private final Origin byHand;
  private long made;
  private boolean remembering;
  private @Nullable Follower follower;
  private @Nullable AbstractEntity newest;
  private @Nullable AbstractEntity newestOfSource;

  Population(Kernel kernel) {
    this.kernel = kernel;
    byHand = new Origin(kernel, this, null);
  }

  /** Declares the metrics of an entity class, which covers the subclasses that have none. */
  public void declare(String name, Class<?> type) {
    ClassMeters meters = kernel.measure(new ClassMeters(kernel, name, type));
    classes.add(meters);
    if (kernel.overseer() != null) {
      meters.listAborted();
    }
  }

  public Collection<ClassMeters> classes() {
    return classes;
  }

  /**
   * The way in for a source.
   *
   * @param hasOwnLifetime false if it is named as its class
   */
  public Origin origin(ComponentPath source, boolean hasOwnLifetime) {
    Series own = hasOwnLifetime ? kernel.measure(new Series(source.nameOf("lifetime"))) : null;
    return new Origin(kernel, this, own);
  }

  /** Takes in an entity that the model made, unless it has entered before. */
  public void adopt(AbstractEntity entity) {
    byHand.take(entity);
  }

  /** The same for one that came so long ago. */
  public void adopt(AbstractEntity entity, double age) {
    adopt(entity);
    Cohort cohort = Objects.requireNonNull(entity.cohort);
    cohort.leave(entity);
    entity.createdAt = Math.min(entity.createdAt, kernel.now() - age);
    cohort.enter(entity);
  }

  public static void exit(AbstractEntity entity, double now) {
    Cohort cohort = entity.cohort;
    if (cohort != null) {
      cohort.leave(entity);
      cohort.record(now - entity.createdAt);
    }
  }

  /** An entity is no longer unfinished, and has no lifetime: it was lost, or is never to end. */
  public static void discard(AbstractEntity entity) {
    if (entity.cohort != null) {
      entity.cohort.leave(entity);
    }
  }

  /** The same for one that was aborted, which is counted. */
  public void abort(AbstractEntity entity) {
    discard(entity);
    ClassMeters meters = metersOf(entity.getClass());
    if (meters != null) {
      meters.countAborted();
    }
  }

  /** Whether it has entered and not left. A fork's copy has not entered. */
  public static boolean isInside(AbstractEntity entity) {
    return entity.isCounted;
  }

  /** An entity that has exited is back, so its lifetime will be recorded twice. */
  public static void warnOfReturn(AbstractEntity entity) {
    Cohort cohort = entity.cohort;
    if (cohort != null && !cohort.warned) {
      cohort.warned = true;
      Series series = cohort.ofClass == null ? cohort.ofSource : cohort.ofClass;
      if (series != null) {
        cohort.kernel.warn(
            series.name()
                + " counts an entity at each exit, and some came back after exiting; for a time on"
                + " the way, route them through a station with servers = Queue.UNLIMITED");
      }
    }
  }

  /** How many entities have entered; also the id of the latest. */
  public long made() {
    return made;
  }

  /**
   * The latest entity that a source has made after so many, or else the latest that the model made
   * itself. It is kept only while the run is observed.
   */
  public @Nullable AbstractEntity newestSince(long madeBefore) {
    if (newestOfSource != null && newestOfSource.id > madeBefore) {
      return newestOfSource;
    }
    return made > madeBefore ? newest : null;
  }

  /** Has a story told. Call it before the start. */
  public void follow(Follower teller) {
    follower = teller;
    remember();
  }

  public @Nullable Follower follower() {
    return follower;
  }

  void remember() {
    remembering = true;
  }

  /** Returns the newcomer's id. */
  long admit(AbstractEntity entity, @Nullable Origin origin) {
    if (remembering) {
      newest = entity;
      newestOfSource = origin == byHand ? newestOfSource : entity;
      if (follower != null) {
        follower.enters(entity, made + 1);
      }
    }
    return ++made;
  }

  Cohort cohort(Class<?> type, @Nullable Series ofSource) {
    ClassMeters meters = metersOf(type);
    Cohort cohort = new Cohort(kernel, type, meters == null ? null : meters.lifetimes(), ofSource);
    if (meters != null) {
      meters.cohorts.add(cohort);
    }
    return cohort;
  }

  private @Nullable ClassMeters metersOf(Class<?> type) {
    for (Class<?> at = type; at != null; at = at.getSuperclass()) {
      for (ClassMeters meters : classes) {
        if (meters.type == at) {
          return meters;
        }
      }
    }
    return null;
  }
}
