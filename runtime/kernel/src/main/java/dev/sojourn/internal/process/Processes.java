package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Follower;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Population;
import dev.sojourn.internal.lifecycle.AbstractProcess;
import dev.sojourn.internal.station.Handle;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.Jobs;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The calls of {@code Sim} that start a process, act on one or make one wait. */
public final class Processes {
  private Processes() {}

  /** Starts a process after the wake-ups already due at this instant. */
  public static void start(Kernel kernel, AbstractEntity entity) {
    start(kernel, entity, "sim.start");
  }

  static SimProcess start(Kernel kernel, AbstractEntity entity, String operation) {
    ProcessType<?> type =
        kernel.overseer() instanceof Scheduler scheduler ? scheduler.typeOf(entity) : null;
    if (type == null) {
      throw new ModelFault(
          operation
              + " was given "
              + Entities.describe(entity)
              + ", but the model knows no @Lifecycle method of that class; give it one, and nest"
              + " the class in the model or list it in @Model(entities = ...)");
    }
    kernel.population().adopt(entity);
    SimProcess process = type.startAny(entity, null);
    process.wake();
    return process;
  }

  public static boolean isAlive(AbstractEntity entity) {
    SimProcess process = SimProcess.of(entity);
    return process != null && !process.hasEnded() && !process.isAborted();
  }

  public static boolean visit(AbstractEntity entity, Handle station) {
    SimProcess process = (SimProcess) AbstractProcess.of(entity, "sim.visit");
    process.beginWait("sim.visit", 0);
    return Visit.make(process, Handles.station(station));
  }

  public static boolean waitUntil(Kernel kernel, BooleanSupplier condition, double timeout) {
    SimProcess process = running(kernel, "sim.waitUntil");
    return process.scheduler.conditions.await(
        process, condition, Wait.checked("sim.waitUntil", timeout));
  }

  public static boolean join(Kernel kernel, AbstractEntity other, double timeout) {
    SimProcess process = running(kernel, "sim.join");
    SimProcess awaited = started(other, "sim.join");
    if (awaited == process) {
      throw new ModelFault(process + " would wait for itself; give sim.join another entity");
    }
    Wait.checked("sim.join", timeout);
    return process.await(new Join<>(process, awaited, other, false), timeout);
  }

  public static boolean interrupt(AbstractEntity entity, @Nullable Object reason) {
    SimProcess process = started(entity, "sim.interrupt");
    boolean alive = isAlive(entity);
    if (alive) {
      process.control().interrupt(reason);
    }
    return alive;
  }

  /** Ends an entity wherever it is; false if it had already left, or has never entered. */
  public static boolean abort(Kernel kernel, AbstractEntity entity) {
    SimProcess process = SimProcess.of(entity);
    if (Entities.kernel(entity, "sim.abort") != kernel) {
      throw new ModelFault(
          "sim.abort was given "
              + Entities.describe(entity)
              + " of another replication; keep no entity in a static field");
    } else if (process == null || process.entity != entity) {
      boolean isInside = Population.isInside(entity) || Entities.status(entity) == Entities.INSIDE;
      if (isInside) {
        remove(kernel, entity);
      }
      return isInside;
    }
    boolean wasAlive = process.control().abort();
    if (wasAlive && process.isRunning() && !process.scheduler.kernel.isInCallback()) {
      process.deliver();
    }
    return wasAlive;
  }

  /** Takes an aborted entity out of any station, and counts it. */
  static void remove(Kernel kernel, AbstractEntity entity) {
    boolean isCopy = !Population.isInside(entity) && Entities.status(entity) == Entities.INSIDE;
    Follower follower = kernel.population().follower();
    if (follower != null && SimProcess.of(entity) == null) {
      follower.aborted(entity);
    }
    Jobs.abort(kernel, entity);
    if (!isCopy) {
      kernel.population().abort(entity);
    }
  }

  /** Adds a line to the story of an entity; with none, of the one whose code is running. */
  public static void note(Kernel kernel, @Nullable AbstractEntity entity, String text) {
    Follower follower = kernel.population().follower();
    if (follower == null) {
      return;
    }
    AbstractEntity about = entity == null ? follower.handled() : entity;
    if (about == null && kernel.overseer() instanceof Scheduler scheduler) {
      SimProcess process = scheduler.current();
      about = process == null ? null : process.entity;
    }
    if (about != null) {
      follower.tell(about, "notes: " + text);
    }
  }

  public static void suspend(AbstractEntity entity) {
    SimProcess process = started(entity, "sim.suspend");
    if (isAlive(entity)) {
      process.control().suspend();
    }
  }

  public static void resume(AbstractEntity entity) {
    SimProcess process = started(entity, "sim.resume");
    if (isAlive(entity)) {
      process.control().resume();
    }
  }

  /** The process that is about to wait in {@code operation}. */
  static SimProcess running(Kernel kernel, String operation) {
    if (kernel.overseer() instanceof Scheduler scheduler) {
      return scheduler.running(operation);
    }
    throw AbstractProcess.outsideProcess(operation);
  }

  private static SimProcess started(AbstractEntity entity, String operation) {
    SimProcess process = SimProcess.of(entity);
    if (process == null) {
      throw new ModelFault(
          operation
              + " was given "
              + Entities.describe(entity)
              + ", which has no process; call sim.start on it first");
    }
    return process;
  }
}
