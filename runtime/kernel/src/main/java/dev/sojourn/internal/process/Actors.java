package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.station.Handle;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.Jobs;
import dev.sojourn.internal.station.Node;
import dev.sojourn.internal.station.StationNode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operations on an entity's process, without adding methods to the entity. */
public final class Actors {
  private Actors() {}

  public static void hold(AbstractEntity entity, double time) {
    newProcess(entity, "hold").holdFor(time);
  }

  public static void acquire(AbstractEntity entity, Handle resource, int units) {
    Claim.ask(running(entity, "acquire"), Handles.resource(resource), units, Wait.FOR_EVER, true);
  }

  public static boolean tryAcquire(
      AbstractEntity entity, Handle resource, int units, double patience) {
    SimProcess process = running(entity, "tryAcquire");
    Claim.ask(
        process, Handles.resource(resource), units, Wait.checked("tryAcquire", patience), false);
    return process.succeeded;
  }

  public static void release(AbstractEntity entity, Handle resource) {
    release(entity, processOf(entity), Handles.node(resource));
  }

  static void release(AbstractEntity entity, @Nullable SimProcess process, Node<?> node) {
    Claim claim = process == null ? null : process.claimOn(node);
    if (claim == null) {
      throw new ModelFault(
          Entities.describe(entity)
              + " released "
              + node.name()
              + ", which it does not hold; release once for each acquire, and after tryAcquire"
              + " only if it returned true");
    }
    claim.release();
  }

  public static boolean visit(AbstractEntity entity, Handle station) {
    SimProcess process = running(entity, "sim.visit");
    StationNode<AbstractEntity> node = Handles.station(station);
    Jobs.take(entity, "sent to " + node.name());
    new Visit(process, node).go();
    return process.succeeded;
  }

  public static boolean join(SimProcess process, AbstractEntity other, double timeout) {
    SimProcess awaited = started(other, "sim.join");
    if (awaited == process) {
      throw new ModelFault(process + " would wait for itself; give sim.join another entity");
    }
    process.succeeded = awaited.hasEnded();
    if (!process.succeeded) {
      process.await(new Join(process, awaited), Wait.checked("sim.join", timeout));
    }
    return process.succeeded;
  }

  public static boolean interrupt(AbstractEntity entity, @Nullable Object cause) {
    SimProcess process = started(entity, "sim.interrupt");
    if (!process.hasEnded()) {
      process.interrupt(new Notice(Notice.Kind.INTERRUPT, cause, 0));
    }
    return !process.hasEnded();
  }

  public static void suspend(AbstractEntity entity) {
    SimProcess process = started(entity, "sim.suspend");
    if (!process.hasEnded()) {
      process.scheduler.suspended.add(process);
      process.suspenders().add(Objects.requireNonNullElse(process.scheduler.current(), process));
      process.suspend();
    }
  }

  public static void resume(AbstractEntity entity) {
    SimProcess process = started(entity, "sim.resume");
    if (process.hasEnded()) {
      return;
    }
    if (!process.scheduler.suspended.contains(process)) {
      throw new ModelFault(
          process
              + " was resumed, but is not suspended; call sim.resume once for each sim.suspend");
    }
    List<SimProcess> suspenders = process.suspenders();
    if (!suspenders.remove(process.scheduler.current()) && !suspenders.remove(process)) {
      process.scheduler.othersResume = true;
      suspenders.remove(0);
    }
    if (suspenders.isEmpty()) {
      process.scheduler.suspended.remove(process);
    }
    process.resume();
  }

  public static boolean isAlive(AbstractEntity entity) {
    SimProcess process = processOf(entity);
    return process != null && !process.hasEnded();
  }

  static @Nullable SimProcess processOf(AbstractEntity entity) {
    return (SimProcess) Entities.process(entity);
  }

  private static SimProcess running(AbstractEntity entity, String operation) {
    SimProcess process = newProcess(entity, operation);
    process.beginWait(operation);
    return process;
  }

  private static SimProcess newProcess(AbstractEntity entity, String operation) {
    SimProcess process = processOf(entity);
    if (process == null) {
      throw Scheduler.outsideProcess(operation + " of " + Entities.describe(entity));
    }
    return process;
  }

  private static SimProcess started(AbstractEntity entity, String operation) {
    SimProcess process = processOf(entity);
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
