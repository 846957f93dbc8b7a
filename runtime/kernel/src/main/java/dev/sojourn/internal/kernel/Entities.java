package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.ModelFault;
import org.jspecify.annotations.Nullable;

/** Reaches an entity's bookkeeping from other packages, without adding members to it. */
public final class Entities {
  /** The status of an entity that is at no station. */
  public static final byte FREE = 0;

  /** A station has it, from its arrival handlers on. */
  public static final byte INSIDE = 1;

  /** It is on its way out, served or not, and a handler may still send it elsewhere. */
  public static final byte LEAVING = 2;

  /** It has left the model, and its lifetime is recorded. */
  public static final byte EXITED = 3;

  private Entities() {}

  public static long id(AbstractEntity entity) {
    kernel(entity, "id()").peekAtPast();
    return entity.id;
  }

  public static double createdAt(AbstractEntity entity) {
    kernel(entity, "createdAt()").peekAtPast();
    return entity.createdAt;
  }

  public static byte status(AbstractEntity entity) {
    return entity.status;
  }

  public static void setStatus(AbstractEntity entity, byte status) {
    entity.status = status;
  }

  /** The number of its request at a station, while it is {@link #INSIDE}. */
  public static int request(AbstractEntity entity) {
    return entity.request;
  }

  public static void setRequest(AbstractEntity entity, int request) {
    entity.request = request;
  }

  /** Its class among those that are measured apart, in a line that keeps no request for it. */
  public static short measuredAs(AbstractEntity entity) {
    return entity.measuredAs;
  }

  public static void setMeasuredAs(AbstractEntity entity, short group) {
    entity.measuredAs = group;
  }

  public static @Nullable JobGroup group(AbstractEntity entity) {
    return entity.group;
  }

  public static void setGroup(AbstractEntity entity, @Nullable JobGroup group) {
    entity.group = group;
  }

  /** Its process, whose type only the package of processes knows. */
  public static @Nullable Object process(AbstractEntity entity) {
    return entity.process;
  }

  public static void setProcess(AbstractEntity entity, Object process) {
    entity.process = process;
  }

  /** The kernel of an entity on which the user called {@code operation}. */
  public static Kernel kernel(AbstractEntity entity, String operation) {
    Cohort cohort = entity.cohort;
    if (cohort == null) {
      throw new ModelFault(
          operation
              + " was called on a "
              + entity.getClass().getSimpleName()
              + " that has not entered the model; it works once a source, send or start has taken"
              + " the entity, so in a constructor or initializer use Sim instead");
    }
    return cohort.kernel;
  }

  /** A shallow copy, with the same identity and age. */
  public static AbstractEntity copy(AbstractEntity entity) {
    return entity.copy();
  }

  /** Such as "Packet 17". */
  public static String describe(AbstractEntity entity) {
    String type = entity.getClass().getSimpleName();
    return (type.isEmpty() ? "entity" : type) + (entity.cohort == null ? "" : " " + entity.id);
  }
}
