package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.Timer;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The processes that wait for a condition. One is woken at a time, and its condition is asked again
 * as it wakes, so the condition is true when the wait returns.
 */
final class Conditions extends Timer {
  private final Scheduler scheduler;
  private final WaitList<Until> line = new WaitList<>();

  Conditions(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  boolean await(SimProcess process, BooleanSupplier condition, double timeout) {
    if (holds(condition)) {
      return true;
    }
    Until until = new Until(process, condition);
    line.add(until);
    scheduler.hasConditions = true;
    return process.await(until, timeout);
  }

  void refresh() {
    if (line.size() > 0 && !isPending() && isAnyTrue()) {
      scheduler.wakeUps.set(this, scheduler.kernel.dueIn(0));
    }
  }

  boolean isAnyTrue() {
    return firstTrue() != null;
  }

  @Override
  protected void fire() {
    scheduler.kernel.uncount();
    Until until = firstTrue();
    if (until != null) {
      line.remove(until);
      until.succeed(null);
      until.process().runIfWoken();
    }
  }

  @Override
  protected String event() {
    return "waitUntil";
  }

  private @Nullable Until firstTrue() {
    Until until = line.first();
    while (until != null && (until.process().isSuspended() || !holds(until.condition))) {
      until = line.after(until);
    }
    return until;
  }

  private boolean holds(BooleanSupplier condition) {
    scheduler.kernel.enterCallback();
    try {
      return condition.getAsBoolean();
    } finally {
      scheduler.kernel.leaveCallback();
    }
  }

  private final class Until extends Wait<Void> {
    final BooleanSupplier condition;

    Until(SimProcess process, BooleanSupplier condition) {
      super(process.scheduler, process);
      this.condition = condition;
    }

    SimProcess process() {
      return Objects.requireNonNull(owner);
    }

    @Override
    void withdraw() {
      line.remove(this);
    }

    @Override
    String describe() {
      return "a condition";
    }
  }
}
