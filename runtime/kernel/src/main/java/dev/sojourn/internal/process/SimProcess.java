package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.lifecycle.AbstractProcess;
import dev.sojourn.internal.station.Handle;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.Request;
import org.jspecify.annotations.Nullable;

/**
 * One entity's process. As a timer it is its own wake-up, or the time-out of its wait. Both forms
 * share every rule here; they differ only in how they keep their place while they wait.
 */
public abstract class SimProcess extends AbstractProcess {
  // Not an enum, since storing a reference costs the collector's barrier.
  static final byte READY = 0;
  static final byte RUNNING = 1;
  static final byte HOLDING = 2;
  static final byte ENDED = 3;

  /** It waits for {@link #awaited}. */
  static final byte WAITING = 4;

  /** It waits for its {@link #latest} request, which takes no further object. */
  static final byte ACQUIRING = 5;

  final Scheduler scheduler;
  final AbstractEntity entity;
  byte status;

  /** The outcome of the latest wait. */
  boolean succeeded;

  @Nullable Object item;
  @Nullable Wait<?> awaited;

  /** The number of the latest of its open requests at resources, which leads to the earlier. */
  int latest = Request.NONE;

  /** Whether the latest belongs to an acquire that has not returned. */
  boolean asks;

  /** Whether that acquire throws if it is turned away, as it has no result to look at. */
  boolean insists;

  /** Names its own stream, and then moves on by one for each child, which is named from it. */
  long streamName;

  /** What most processes never need, kept apart so that they stay small. */
  @Nullable ProcessControl control;

  boolean hasBegun;
  private boolean wokeFromHold;

  SimProcess(Scheduler scheduler, AbstractEntity entity) {
    this.scheduler = scheduler;
    this.entity = entity;
  }

  /** Null if the entity has not been started. */
  static @Nullable SimProcess of(AbstractEntity entity) {
    return (SimProcess) Entities.process(entity);
  }

  /** Runs the body until it waits or is over; true if it is over. */
  abstract boolean proceed() throws Throwable;

  /** Called inside an operation that has to wait. A thread stays here until it is woken. */
  abstract void park();

  @Override
  public final void hold(double time) {
    beginWait("hold", time);
    if (!(time >= 0)) {
      throw new ModelFault(
          this + " was to hold for " + Words.number(time) + ", but a time must be 0 or more");
    }
    status = HOLDING;
    if (control == null || control.beginsHold(time)) {
      Kernel kernel = scheduler.kernel;
      scheduler.wakeUps.start(this, wokeFromHold ? kernel.dueAgainIn(time) : kernel.dueIn(time));
    }
    park();
  }

  @Override
  public final void acquire(Handle resource, int units) {
    beginWait("acquire", 0);
    insists = true;
    scheduler.acquisitions.acquire(this, Handles.resource(resource), units, Wait.FOR_EVER);
  }

  @Override
  public final boolean tryAcquire(Handle resource, int units, double patience) {
    beginWait("tryAcquire", 0);
    insists = false;
    scheduler.acquisitions.acquire(
        this, Handles.resource(resource), units, Wait.checked("tryAcquire", patience));
    return succeeded;
  }

  @Override
  public final void release(Handle resource) {
    scheduler.acquisitions.release(this, Handles.resource(resource));
  }

  /**
   * Checks that it may wait now, and throws any interrupt that was kept, with all the work left.
   */
  final void beginWait(String operation, double work) {
    if (status != RUNNING || scheduler.kernel.isInCallback()) {
      throw scheduler.refusal(this, operation);
    }
    if (control != null) {
      control.throwKept(work);
    }
  }

  /** The one way to wait for anything but time and a plain acquire; true if it came about. */
  final boolean await(Wait<?> wait, double timeout) {
    awaited = wait;
    if (wait.isOpen()) {
      block(WAITING, timeout);
    } else {
      endWait();
      deliver();
    }
    return succeeded;
  }

  /** Waits until {@link #wake}, or the time-out. */
  final void block(byte how, double timeout) {
    status = how;
    if (awaited != null) {
      scheduler.enlist(awaited);
    }
    if (timeout < Wait.FOR_EVER) {
      scheduler.timeouts.set(this, scheduler.kernel.dueIn(timeout));
    }
    if (control != null) {
      if (control.story != null) {
        control.story.waits(timeout);
      }
      // A handler of the request itself may have interrupted it.
      control.breakIn();
    }
    park();
  }

  /** Ends an acquire that had no need to wait, unless the process has lost its speed meanwhile. */
  final void goOn() {
    if (control == null) {
      asks = false;
    } else if (control.isSuspended()) {
      status = READY;
      park();
    } else {
      endWait();
      deliver();
    }
  }

  /** Ends the wait. The process goes on after the wake-ups already due at this instant. */
  final void wake() {
    if (status == WAITING && awaited != null) {
      scheduler.delist(awaited);
    }
    if (isPending()) {
      (isBlocked() ? scheduler.timeouts : scheduler.wakeUps).cancel(this);
    }
    status = READY;
    if (!isSuspended()) {
      scheduler.wakeUps.startNow(this);
    }
  }

  /** Withdraws from what it waits for, or gives back what that has just brought. */
  final void giveUp() {
    succeeded = false;
    item = null;
    Wait<?> wait = awaited;
    if (wait != null) {
      awaited = null;
      wait.cancel();
    } else if (asks && latest != Request.NONE) {
      scheduler.acquisitions.giveBack(this, scheduler.requests.get(latest));
    }
  }

  /** Throws the news that ended the wait, if any did. */
  final void deliver() {
    if (control != null) {
      control.throwDue();
    }
  }

  @Override
  protected final void fire() {
    byte was = status;
    if (was >= WAITING) {
      timeOut();
      return;
    }
    if (was != HOLDING) {
      scheduler.kernel.uncount();
      endWait();
    }
    run(was == HOLDING);
  }

  private void timeOut() {
    if (control != null && control.story != null) {
      control.story.givesUp("times out");
    }
    wake();
    giveUp();
    runIfWoken();
  }

  /** Runs it within the event that has just woken it, unless it is suspended. */
  final void runIfWoken() {
    if (scheduler.wakeUps.cancel(this)) {
      scheduler.guest = this;
      endWait();
      run(false);
    }
  }

  /** Runs it within an event that is not its own wake-up. */
  final void runNow() {
    scheduler.guest = this;
    run(false);
  }

  /** Settles the outcome as the process goes on. */
  private void endWait() {
    // Giving something back runs handlers, which must not find it still to be woken.
    status = RUNNING;
    if (control != null || awaited != null) {
      conclude();
    }
    asks = false;
  }

  private void conclude() {
    Wait<?> wait = awaited;
    if (control != null && control.hasNews()) {
      giveUp();
      return;
    }
    if (control != null && control.story != null) {
      control.story.goesOn(wait);
    }
    if (wait != null) {
      awaited = null;
      wait.conclude(this);
    }
  }

  private void run(boolean fromHold) {
    wokeFromHold = fromHold;
    hasBegun = true;
    status = RUNNING;
    boolean over;
    try {
      over = proceed();
    } catch (Throwable thrown) {
      scheduler.end(this, thrown);
      return;
    }
    if (over) {
      scheduler.end(this, null);
    }
  }

  final boolean isRunning() {
    return status == RUNNING;
  }

  final boolean isBlocked() {
    return status >= WAITING;
  }

  final boolean isSuspended() {
    return control != null && control.isSuspended();
  }

  final boolean isAborted() {
    return control != null && control.isAborted();
  }

  @Override
  public final boolean hasEnded() {
    return status == ENDED;
  }

  final double timeLeft() {
    return Math.max(0, due() - scheduler.kernel.now());
  }

  final ProcessControl control() {
    if (control == null) {
      control = new ProcessControl(this);
    }
    return control;
  }

  final ModelFault unseenWait() {
    return new ModelFault(
        this
            + " waited inside a call that Sojourn could not follow, such as one through a method"
            + " handle; call that code directly, or run with --processes thread");
  }

  @Override
  protected final String event() {
    return scheduler.nameOf(entity) + (isBlocked() ? ".timeout" : "");
  }

  @Override
  protected final AbstractEntity subject() {
    return entity;
  }

  @Override
  public final String toString() {
    return Entities.describe(entity);
  }
}
