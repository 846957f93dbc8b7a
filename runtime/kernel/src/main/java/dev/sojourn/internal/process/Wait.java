package dev.sojourn.internal.process;

import dev.sojourn.Pending;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a process can wait for. Whoever makes it happen completes it; waking, time-outs
 * and interrupts are the same for every kind.
 *
 * @param <T> what it brings
 */
abstract class Wait<T> extends WaitList.Link implements Pending<T> {
  static final double FOR_EVER = Double.POSITIVE_INFINITY;

  private static final byte OPEN = 0;
  private static final byte DONE = 1;
  private static final byte CANCELLED = 2;

  final Scheduler scheduler;

  /** The process that made it, if one did. */
  final @Nullable SimProcess owner;

  final double since;
  @Nullable T outcome;

  /** Whether the model has learnt that it is done. An item that it never saw goes back. */
  boolean isSeen;

  /** Its place among those that the scheduler lists, while its owner is blocked by it. */
  int slot;

  boolean hasLostARace;
  private byte state;
  private @Nullable WaitList<Selection.Watch> watchers;

  Wait(Scheduler scheduler, @Nullable SimProcess owner) {
    this.scheduler = scheduler;
    this.owner = owner;
    since = scheduler.kernel.now();
  }

  /** Leaves the line that it is in. */
  abstract void withdraw();

  /** What it waits for, to follow "waits for". */
  abstract String describe();

  /** What it brought, or what it was for, once it is over. */
  String describeOutcome() {
    return describe();
  }

  /** Gives back what it brought; false if there is nothing to give back, so that it stays done. */
  boolean undo() {
    return false;
  }

  /** What must go on for it to end, as nodes of a {@link WaitForGraph}; none if anything might. */
  List<?> causes() {
    return List.of();
  }

  /** How many of those. */
  int causesNeeded() {
    return Integer.MAX_VALUE;
  }

  /** Whether it makes sense for several processes to wait for the same one. */
  boolean mayBeShared() {
    return false;
  }

  boolean isInterruptible() {
    return true;
  }

  /** Hands the outcome to the process that waited, as that goes on. */
  void conclude(SimProcess process) {
    process.succeeded = hasHappened();
    process.item = outcome;
  }

  final boolean isOpen() {
    return state == OPEN;
  }

  final boolean hasHappened() {
    return state == DONE;
  }

  @Override
  public final boolean isDone() {
    isSeen |= hasHappened();
    return hasHappened();
  }

  @Override
  public final boolean isCancelled() {
    return state == CANCELLED;
  }

  @Override
  @SuppressWarnings("NullAway") // It is null only where its type allows that.
  public final T value() {
    if (!isDone()) {
      throw new ModelFault(
          "value() was asked of "
              + describe()
              + (isOpen() ? ", which is not done" : ", which was cancelled")
              + "; wait for it first, or ask isDone()");
    }
    return outcome;
  }

  final WaitList<Selection.Watch> watchers() {
    if (watchers == null) {
      watchers = new WaitList<>();
    }
    return watchers;
  }

  final boolean isWatched() {
    return watchers != null && watchers.size() > 0;
  }

  /** A race is over, and another has won. What the racer shares with others goes on for them. */
  final void loseRace(SimProcess racer) {
    if (!isCancelled() && !(mayBeShared() && (owner != racer || isWatched()))) {
      cancel();
      hasLostARace = isCancelled();
    }
  }

  /** It has come about, and has left its line. */
  final void succeed(@Nullable T value) {
    outcome = value;
    settle(DONE);
  }

  /** It will never come about, and has left its line. */
  final void lapse() {
    outcome = null;
    settle(CANCELLED);
  }

  @Override
  public final void cancel() {
    if (isOpen()) {
      lapse();
      withdraw();
    } else if (hasHappened() && undo()) {
      lapse();
    }
  }

  private void settle(byte how) {
    state = how;
    if (owner != null && owner.awaited == this && owner.isBlocked()) {
      owner.wake();
    }
    for (Selection.Watch watch; watchers != null && (watch = watchers.first()) != null; ) {
      watchers.remove(watch);
      watch.settled();
    }
  }

  static double checked(String operation, double timeout) {
    if (timeout >= 0) {
      return timeout;
    }
    throw new ModelFault(
        operation
            + " was given the time-out "
            + Words.number(timeout)
            + ", but a time-out must be 0 or more");
  }
}
