package dev.sojourn.internal.lifecycle;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Timer;
import dev.sojourn.internal.station.Handle;

/** A process as its entity sees it. To the kernel it is one timer. */
public abstract class AbstractProcess extends Timer {
  protected AbstractProcess() {}

  /** The process of an entity on which the user called {@code operation}. */
  public static AbstractProcess of(AbstractEntity entity, String operation) {
    if (Entities.process(entity) instanceof AbstractProcess process) {
      return process;
    }
    throw outsideProcess(operation + " of " + Entities.describe(entity));
  }

  public static ModelFault outsideProcess(String operation) {
    return new ModelFault(
        operation
            + " was called outside a process; only a @Lifecycle method, and what it calls, can"
            + " wait, and only for itself; in a handler or a callback use sim.after or sim.start");
  }

  public abstract boolean hasEnded();

  public abstract void hold(double time);

  public abstract void acquire(Handle resource, int units);

  public abstract boolean tryAcquire(Handle resource, int units, double patience);

  public abstract void release(Handle resource);
}
