package dev.sojourn.internal.process;

import dev.sojourn.Interrupted;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.Doing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What others do to a process: they interrupt, abort, refuse or suspend it, and wait for its end.
 */
final class ProcessControl {
  final WaitList<Join<?>> joiners = new WaitList<>();

  /** Who made each open call of {@code sim.suspend}; the process itself, where no process did. */
  final List<SimProcess> suspenders = new ArrayList<>(0);

  /** What is left of a hold that is frozen. */
  double residual;

  /** Null unless the process is followed. */
  @Nullable ProcessStory story;

  private final SimProcess process;

  /** The reasons of the interrupts that have yet to be thrown, oldest first. */
  private final List<@Nullable Object> reasons = new ArrayList<>(0);

  /** Whether the first of them has ended the present wait. */
  private boolean interrupted;

  private double remaining;
  private @Nullable RuntimeException failure;

  /** By the model, and by preemption. */
  private int suspensions;

  private boolean aborted;
  private boolean isToUnwind;

  /** Its pending signals and items, which end with it. */
  private final List<Wait<?>> owned = new ArrayList<>(0);

  private int sweepAt = 8;

  /** Unwinds a process that was aborted. It is an error, so that no ordinary handler stops it. */
  static final class Aborted extends Error {
    private static final long serialVersionUID = 1L;

    Aborted() {
      super("the process was aborted", null, false, false);
    }
  }

  ProcessControl(SimProcess process) {
    this.process = process;
  }

  /** Breaks into the present wait if that can be done, and else into the next. */
  void interrupt(@Nullable Object reason) {
    reasons.add(reason);
    breakIn();
  }

  /** Has an exception thrown as soon as the process goes on. */
  void fail(RuntimeException exception) {
    failure = exception;
    breakIn();
  }

  /** Takes it out of its wait at once, and has it unwind in its turn; false if it was over. */
  boolean abort() {
    if (aborted || process.hasEnded()) {
      return false;
    }
    Scheduler scheduler = process.scheduler;
    if (story != null) {
      story.givesUp("is aborted");
    }
    aborted = true;
    isToUnwind = true;
    reasons.clear();
    interrupted = false;
    failure = null;
    scheduler.suspended.remove(process);
    if (!process.hasBegun) {
      scheduler.wakeUps.cancel(process);
      process.status = SimProcess.RUNNING;
      scheduler.end(process, null);
    } else if (!process.isRunning()) {
      process.wake();
      process.giveUp();
    }
    return true;
  }

  boolean isAborted() {
    return aborted;
  }

  /** Ends the present wait, if there is a reason to and it is not over already. */
  void breakIn() {
    boolean holds = process.status == SimProcess.HOLDING;
    boolean waits =
        process.isBlocked()
            && (isToUnwind || process.awaited == null || process.awaited.isInterruptible());
    if ((holds || waits) && hasKept()) {
      interrupted = !hasNews();
      remaining = !holds ? 0 : process.isPending() ? process.timeLeft() : residual;
      process.wake();
      process.giveUp();
    }
  }

  boolean hasNews() {
    return interrupted || failure != null || isToUnwind;
  }

  /** Whether its next wait will throw. */
  boolean hasKept() {
    return hasNews() || !reasons.isEmpty();
  }

  /** At the start of a wait, which leaves so much work undone. */
  void throwKept(double work) {
    interrupted = !reasons.isEmpty();
    remaining = work;
    throwDue();
  }

  void throwDue() {
    boolean wasInterrupted = interrupted;
    RuntimeException due = failure;
    interrupted = false;
    failure = null;
    if (isToUnwind) {
      isToUnwind = false;
      throw new Aborted();
    } else if (due != null) {
      throw told(due);
    } else if (wasInterrupted) {
      throw told(new Interrupted(reasons.remove(0), remaining));
    }
  }

  private RuntimeException told(RuntimeException exception) {
    if (story != null) {
      story.throwing(exception);
    }
    return exception;
  }

  /** Whether a hold is to run down from now on. That of a suspended process is kept for later. */
  boolean beginsHold(double time) {
    if (story != null) {
      story.holds(time);
    }
    residual = isSuspended() ? time : residual;
    return !isSuspended();
  }

  boolean isSuspended() {
    return suspensions > 0 && !aborted;
  }

  /** Speed 0. A hold with nothing left of it still ends, as its work is done. */
  void freeze() {
    if (suspensions++ == 0 && story != null) {
      story.tell("stands still, suspended or preempted", Doing.SUSPENDED);
    }
    if (isSuspended()
        && process.isPending()
        && !process.isBlocked()
        && (process.status == SimProcess.READY || process.timeLeft() > 0)) {
      residual = process.timeLeft();
      process.scheduler.wakeUps.cancel(process);
    }
  }

  void thaw() {
    if (suspensions == 1 && story != null) {
      story.tell("is resumed", Doing.RESUMED);
    }
    boolean holds = process.status == SimProcess.HOLDING;
    if (--suspensions == 0
        && !process.isPending()
        && (holds || process.status == SimProcess.READY)) {
      process.scheduler.wakeUps.set(process, process.scheduler.kernel.dueIn(holds ? residual : 0));
    }
  }

  /** The model's own call, which unlike a preemption may be part of a deadlock. */
  void suspend() {
    SimProcess caller = process.scheduler.current();
    process.scheduler.suspended.add(process);
    suspenders.add(caller == null ? process : caller);
    freeze();
  }

  void resume() {
    if (suspenders.isEmpty()) {
      throw new ModelFault(
          process
              + " was resumed, but is not suspended; call sim.resume once for each sim.suspend");
    }
    if (!suspenders.remove(process.scheduler.current()) && !suspenders.remove(process)) {
      process.scheduler.othersResume = true;
      suspenders.remove(0);
    }
    if (suspenders.isEmpty()) {
      process.scheduler.suspended.remove(process);
    }
    thaw();
  }

  /** Notes a request that would swallow a signal or an item if it outlived the process. */
  void own(Wait<?> request) {
    if (owned.size() == sweepAt) {
      owned.removeIf(
          wait ->
              wait.isSeen || wait.isCancelled() || (wait.hasHappened() && wait.outcome == null));
      sweepAt = 2 * owned.size() + 8;
    }
    owned.add(request);
  }

  /** The process has ended. */
  void end() {
    if (story != null) {
      story.tell("ends", Doing.NOTHING);
    }
    for (int i = owned.size() - 1; i >= 0; i--) {
      if (!owned.get(i).isSeen && !owned.get(i).isWatched()) {
        owned.get(i).cancel();
      }
    }
    owned.clear();
    if (!suspenders.isEmpty()) {
      process.scheduler.suspended.remove(process);
    }
    for (Join<?> join = joiners.first(); join != null; join = joiners.first()) {
      joiners.remove(join);
      join.ended();
    }
  }
}
