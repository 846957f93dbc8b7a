package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.Tokens;
import dev.sojourn.internal.station.Handle;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.Job;
import dev.sojourn.internal.station.Jobs;
import dev.sojourn.internal.station.Node;
import org.jspecify.annotations.Nullable;

/** The operations on an entity's process, without adding methods to the entity. */
public final class Actors {
  private Actors() {}

  public static void hold(Actor actor, double time) {
    running(actor, "hold").holdFor(time);
  }

  public static void acquire(Actor actor, Handle resource, int units) {
    node(resource).request(running(actor, "acquire"), units, Wait.FOR_EVER, true);
  }

  public static boolean tryAcquire(Actor actor, Handle resource, int units, double patience) {
    Life life = running(actor, "tryAcquire");
    node(resource).request(life, units, Wait.checked("tryAcquire", patience), false);
    return life.succeeded;
  }

  public static void release(Actor actor, Handle resource) {
    release(actor, actor.life, Handles.node(resource));
  }

  static void release(Actor actor, @Nullable Life life, Node<?> node) {
    if (life != null && life.lane != null && life.lane.node == node && !life.isQueued()) {
      life.lane.release(life);
      return;
    }
    Claim claim = life == null ? null : life.claimOn(node);
    if (claim == null) {
      throw new ModelFault(
          Tokens.describe(actor)
              + " released "
              + node.name()
              + ", which it does not hold; release once for each acquire, and after tryAcquire"
              + " only if it returned true");
    }
    claim.node.release(claim);
  }

  public static boolean visit(Actor actor, Handle station) {
    Life life = running(actor, "sim.visit");
    Node<Job> node = Handles.node(station);
    Jobs.take(actor, "sent to " + node.name());
    new Visit(life, node).go();
    return life.succeeded;
  }

  public static boolean join(Life life, Actor other, double timeout) {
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

  public static boolean interrupt(Actor actor, @Nullable Object cause) {
    Life life = started(actor, "sim.interrupt");
    if (!life.hasEnded()) {
      life.interrupt(new Notice(Notice.Kind.INTERRUPT, cause, 0));
    }
    return !life.hasEnded();
  }

  public static void suspend(Actor actor) {
    Life life = started(actor, "sim.suspend");
    if (!life.hasEnded()) {
      life.scheduler.suspended.merge(life, 1, Integer::sum);
      life.suspend();
    }
  }

  public static void resume(Actor actor) {
    Life life = started(actor, "sim.resume");
    if (life.hasEnded()) {
      return;
    }
    if (!life.scheduler.suspended.containsKey(life)) {
      throw new ModelFault(
          life + " was resumed, but is not suspended; call sim.resume once for each sim.suspend");
    }
    life.scheduler.suspended.computeIfPresent(life, (key, count) -> count == 1 ? null : count - 1);
    life.resume();
  }

  public static boolean isAlive(Actor actor) {
    return actor.life != null && !actor.life.hasEnded();
  }

  static ResourceNode<?> node(Handle resource) {
    return (ResourceNode<?>) Handles.<Actor>node(resource);
  }

  private static Life running(Actor actor, String operation) {
    Life life = actor.life;
    if (life == null) {
      throw Scheduler.outsideProcess(operation + " of " + Tokens.describe(actor));
    }
    life.beginWait(operation);
    return life;
  }

  private static Life started(Actor actor, String operation) {
    if (actor.life == null) {
      throw new ModelFault(
          operation
              + " was given "
              + Tokens.describe(actor)
              + ", which has no process; call sim.start on it first");
    }
    return actor.life;
  }
}
