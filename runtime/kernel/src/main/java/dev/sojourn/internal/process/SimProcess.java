package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Population;
import dev.sojourn.internal.kernel.Timer;
import dev.sojourn.internal.station.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entity's process, and the timer that wakes it. Both forms share every rule here; they differ
 * only in how they keep their place while they wait.
 */
public abstract class SimProcess extends Timer {
  private static final byte READY = 0;
  private static final byte RUNNING = 1;
  private static final byte HOLDING = 2;
  private static final byte WAITING = 3;
  private static final byte ENDED = 5;

  final Scheduler scheduler;
  final AbstractEntity entity;

  /** The outcome of the latest wait. */
  boolean succeeded;

  @Nullable Object item;
  @Nullable Wait awaited;

  /** The latest of the claims that it holds. */
  @Nullable Claim held;

  private byte status;
  private boolean wokeFromHold;
  private @Nullable Troubles troubles;

  /** What most processes never need, kept apart so that they stay small. */
  private static final class Troubles {
    final ArrayDeque<Notice> queued = new ArrayDeque<>(1);
    final List<Join> joiners = new ArrayList<>(0);
    @Nullable Notice due;
    final List<SimProcess> suspenders = new ArrayList<>(0);
    int suspensions;
    double residual;
  }

  SimProcess(Scheduler scheduler, AbstractEntity entity) {
    this.scheduler = scheduler;
    this.entity = entity;
  }

  /** Runs the body until it waits or is over; true if it is over. */
  abstract boolean proceed() throws Throwable;

  /** Called inside an operation that has to wait. A thread stays here until it is woken. */
  abstract void park();

  @Override
  protected final void fire() {
    boolean fromHold = status == HOLDING;
    if (!fromHold) {
      scheduler.kernel.uncount();
    }
    run(fromHold);
  }

  /** Runs it within an event that is not its own wake-up. */
  final void runNow() {
    scheduler.guest = this;
    run(false);
  }

  private void run(boolean fromHold) {
    wokeFromHold = fromHold;
    status = RUNNING;
    boolean over;
    try {
      over = proceed();
    } catch (Throwable thrown) {
      fail(thrown);
      return;
    }
    if (over) {
      finish();
    }
  }

  /** Checks that this process may wait now, and delivers any interrupt that was kept for it. */
  final void beginWait(String operation) {
    beginWait(operation, 0);
  }

  private void beginWait(String operation, double work) {
    if (status != RUNNING || scheduler.isInCallback()) {
      throw scheduler.refusal(this, operation);
    }
    if (troubles != null) {
      Notice kept = troubles.due == null ? troubles.queued.poll() : troubles.due;
      if (kept != null) {
        troubles.due = new Notice(kept.kind(), kept.cause(), work);
        deliver();
      }
    }
  }

  /** Throws the news that ended the wait, if any did. */
  final void deliver() {
    if (troubles != null && troubles.due != null) {
      Notice notice = troubles.due;
      troubles.due = null;
      throw scheduler.exceptionFor(notice);
    }
  }

  final void holdFor(double time) {
    beginWait("hold", time);
    if (!(time >= 0)) {
      throw new ModelFault(
          this + " was to hold for " + Words.number(time) + ", but a time must be 0 or more");
    }
    status = HOLDING;
    if (isSuspended()) {
      troubles().residual = time;
    } else {
      Kernel kernel = scheduler.kernel;
      scheduler.wakeUps.set(this, wokeFromHold ? kernel.dueAgainIn(time) : kernel.dueIn(time));
    }
    park();
  }

  /** Waits until {@link #wake}, or the time-out. */
  final void await(Wait wait, double timeout) {
    waitAs(wait);
    if (timeout < Wait.FOR_EVER) {
      scheduler.timeouts.set(wait, scheduler.kernel.dueIn(timeout));
    }
    // A handler of the request itself may have interrupted it.
    if (troubles != null && !troubles.queued.isEmpty() && wait.isInterruptible()) {
      interrupt(troubles.queued.remove());
    }
    park();
  }

  final void waitAs(Wait wait) {
    status = WAITING;
    awaited = wait;
  }

  /**
   * Ends an operation that had no need to wait, unless the process has lost its speed meanwhile.
   */
  final void goOn() {
    succeeded = true;
    if (isSuspended()) {
      status = READY;
      park();
    }
  }

  /** Ends the wait. The process goes on after the wake-ups already due at this instant. */
  final void wake(boolean success) {
    settle(success);
    if (!isSuspended()) {
      scheduler.wakeUps.set(this, scheduler.kernel.dueIn(0));
    }
  }

  /** Ends the wait from an event of its own, in which the process goes on at once. */
  final void wakeNow(Wait wait, boolean success) {
    scheduler.guest = this;
    settle(success);
    wait.withdraw();
    // A handler that the withdrawal ran may have suspended it, or suspended and resumed it.
    if (!isSuspended() && !isPending()) {
      run(false);
    }
  }

  private void settle(boolean success) {
    if (awaited != null) {
      scheduler.timeouts.cancel(awaited);
      awaited = null;
    }
    succeeded = success;
    status = READY;
  }

  /** Breaks into the present wait if that can be done, and else into the next. */
  final void interrupt(Notice notice) {
    if (status == HOLDING) {
      double left = isPending() ? timeLeft() : troubles().residual;
      scheduler.wakeUps.cancel(this);
      tell(new Notice(notice.kind(), notice.cause(), left));
      wake(false);
    } else if (awaited != null && awaited.isInterruptible()) {
      Wait wait = awaited;
      tell(notice);
      wake(false);
      wait.withdraw();
    } else if (notice.kind() == Notice.Kind.INTERRUPT) {
      troubles().queued.add(notice);
    } else {
      tell(notice);
    }
  }

  /** Has the news thrown as soon as the process goes on. */
  final void tell(Notice notice) {
    Troubles all = troubles();
    if (all.due != null) {
      all.queued.addFirst(all.due);
    }
    all.due = notice;
  }

  /** Speed 0. A hold with nothing left of it still ends, as its work is done. */
  final void suspend() {
    Troubles all = troubles();
    all.suspensions++;
    if (isPending() && (status == READY || timeLeft() > 0)) {
      all.residual = timeLeft();
      scheduler.wakeUps.cancel(this);
    }
  }

  final void resume() {
    Troubles all = troubles();
    if (--all.suspensions == 0 && !isPending() && (status == HOLDING || status == READY)) {
      scheduler.wakeUps.set(this, scheduler.kernel.dueIn(status == HOLDING ? all.residual : 0));
    }
  }

  final boolean isSuspended() {
    return troubles != null && troubles.suspensions > 0;
  }

  final boolean isRunning() {
    return status == RUNNING;
  }

  final boolean isEndingHold() {
    return status == HOLDING && isPending() && timeLeft() == 0;
  }

  final boolean hasEnded() {
    return status == ENDED;
  }

  /** Who made each open call of {@code sim.suspend}; itself, where no process did. */
  final List<SimProcess> suspenders() {
    return troubles().suspenders;
  }

  final double startedAt() {
    return Entities.createdAt(entity);
  }

  final List<Join> joiners() {
    return troubles().joiners;
  }

  final @Nullable Claim claimOn(Node<?> node) {
    Claim claim = held;
    while (claim != null && claim.node != node) {
      claim = claim.earlier;
    }
    return claim;
  }

  final void forget(Claim claim) {
    if (held == claim) {
      held = claim.earlier;
    }
    for (Claim later = held; later != null; later = later.earlier) {
      if (later.earlier == claim) {
        later.earlier = claim.earlier;
      }
    }
  }

  @Override
  protected final String event() {
    return scheduler.nameOf(entity);
  }

  @Override
  protected final AbstractEntity subject() {
    return entity;
  }

  @Override
  public final String toString() {
    return Entities.describe(entity);
  }

  private void finish() {
    if (status != RUNNING) {
      throw unseenWait();
    }
    if (held != null) {
      String name = held.node.name();
      throw new ModelFault(
          this + " ended while holding " + name + "; release it on every path through the method");
    }
    Population.exit(entity, scheduler.kernel.now());
    end();
  }

  /** An entity that is turned away leaves quietly, as it does from a station. */
  private void fail(Throwable thrown) {
    if (!scheduler.isTurnedAway(thrown)) {
      throw scheduler.uncaught(this, thrown);
    }
    while (held != null) {
      held.release();
    }
    end();
  }

  private void end() {
    status = ENDED;
    if (troubles != null) {
      scheduler.suspended.remove(this);
      for (Join join : List.copyOf(troubles.joiners)) {
        join.withdraw();
        join.process.wake(true);
      }
    }
  }

  final ModelFault unseenWait() {
    return new ModelFault(
        this
            + " waited inside a call that the compiler could not look into; move that wait into a"
            + " method of the entity, or run with --processes thread");
  }

  private double timeLeft() {
    return Math.max(0, due() - scheduler.kernel.now());
  }

  private Troubles troubles() {
    if (troubles == null) {
      troubles = new Troubles();
    }
    return troubles;
  }
}
