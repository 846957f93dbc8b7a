package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Timer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A process's place in a line. As a timer, it is the time-out. */
abstract class Wait extends Timer {
  static final double FOR_EVER = Double.POSITIVE_INFINITY;

  final SimProcess process;
  final double since;
  @Nullable Wait ahead;
  @Nullable Wait behind;

  Wait(SimProcess process) {
    this(process, process.scheduler.kernel.now());
  }

  Wait(SimProcess process, double since) {
    this.process = process;
    this.since = since;
  }

  /** Leaves the line. */
  abstract void withdraw();

  /** What it waits for, to follow "waits for". */
  abstract String describe();

  /** What it shares with all the waits that have the same blockers. */
  Object line() {
    return this;
  }

  /** The processes that alone could end the wait; empty if anything might. */
  List<SimProcess> blockers() {
    return List.of();
  }

  boolean isInterruptible() {
    return true;
  }

  @Override
  protected void fire() {
    process.wakeNow(this, false);
  }

  @Override
  protected final String event() {
    return process.event() + ".timeout";
  }

  @Override
  protected final AbstractEntity subject() {
    return process.entity;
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
