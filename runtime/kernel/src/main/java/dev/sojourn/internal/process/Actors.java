package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.station.Handle;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.Jobs;
import dev.sojourn.internal.station.Node;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operations on an entity's process, without adding methods to the entity. */
public final class Actors {
  private Actors() {}

  public static void hold(AbstractEntity actor, double time) {
    lifeOf(actor, "hold").holdFor(time);
  }

  public static void acquire(AbstractEntity actor, Handle resource, int units) {
    node(resource).request(running(actor, "acquire"), units, Wait.FOR_EVER, true);
  }

  public static boolean tryAcquire(
      AbstractEntity actor, Handle resource, int units, double patience) {
    Life life = running(actor, "tryAcquire");
    node(resource).request(life, units, Wait.checked("tryAcquire", patience), false);
    return life.succeeded;
  }

  public static void release(AbstractEntity actor, Handle resource) {
    release(actor, life(actor), Handles.node(resource));
  }

  static void release(AbstractEntity actor, @Nullable Life life, Node<?> node) {
    if (life != null && life.lane != null && life.lane.node == node && !life.isQueued()) {
      life.lane.release(life);
      return;
    }
    Claim claim = life == null ? null : life.claimOn(node);
    if (claim == null) {
      throw new ModelFault(
          Entities.describe(actor)
              + " released "
              + node.name()
              + ", which it does not hold; release once for each acquire, and after tryAcquire"
              + " only if it returned true");
    }
    claim.node.release(claim);
  }

  public static boolean visit(AbstractEntity actor, Handle station) {
    Life life = running(actor, "sim.visit");
    Node<AbstractEntity> node = Handles.node(station);
    Jobs.take(actor, "sent to " + node.name());
    new Visit(life, node).go();
    return life.succeeded;
  }

  public static boolean join(Life life, AbstractEntity other, double timeout) {
    Life awaited = started(other, "sim.join");
    if (awaited == life) {
      throw new ModelFault(life + " would wait for itself; give sim.join another entity");
    }
    life.succeeded = awaited.hasEnded();
    if (!life.succeeded) {
      life.await(new Join(life, awaited), Wait.checked("sim.join", timeout));
    }
    return life.succeeded;
  }

  public static boolean interrupt(AbstractEntity actor, @Nullable Object cause) {
    Life life = started(actor, "sim.interrupt");
    if (!life.hasEnded()) {
      life.interrupt(new Notice(Notice.Kind.INTERRUPT, cause, 0));
    }
    return !life.hasEnded();
  }

  public static void suspend(AbstractEntity actor) {
    Life life = started(actor, "sim.suspend");
    if (!life.hasEnded()) {
      life.scheduler.suspended.add(life);
      life.suspenders().add(Objects.requireNonNullElse(life.scheduler.current(), life));
      life.suspend();
    }
  }

  public static void resume(AbstractEntity actor) {
    Life life = started(actor, "sim.resume");
    if (life.hasEnded()) {
      return;
    }
    if (!life.scheduler.suspended.contains(life)) {
      throw new ModelFault(
          life + " was resumed, but is not suspended; call sim.resume once for each sim.suspend");
    }
    List<Life> suspenders = life.suspenders();
    if (!suspenders.remove(life.scheduler.current()) && !suspenders.remove(life)) {
      life.scheduler.othersResume = true;
      suspenders.remove(0);
    }
    if (suspenders.isEmpty()) {
      life.scheduler.suspended.remove(life);
    }
    life.resume();
  }

  public static boolean isAlive(AbstractEntity actor) {
    Life life = life(actor);
    return life != null && !life.hasEnded();
  }

  static @Nullable Life life(AbstractEntity actor) {
    return (Life) Entities.process(actor);
  }

  static ResourceNode<?> node(Handle resource) {
    return (ResourceNode<?>) Handles.<AbstractEntity>node(resource);
  }

  private static Life running(AbstractEntity actor, String operation) {
    Life life = lifeOf(actor, operation);
    life.beginWait(operation);
    return life;
  }

  private static Life lifeOf(AbstractEntity actor, String operation) {
    Life life = life(actor);
    if (life == null) {
      throw Scheduler.outsideProcess(operation + " of " + Entities.describe(actor));
    }
    return life;
  }

  private static Life started(AbstractEntity actor, String operation) {
    Life life = life(actor);
    if (life == null) {
      throw new ModelFault(
          operation
              + " was given "
              + Entities.describe(actor)
              + ", which has no process; call sim.start on it first");
    }
    return life;
  }
}
