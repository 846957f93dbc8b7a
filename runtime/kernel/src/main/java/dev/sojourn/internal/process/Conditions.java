package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.Timer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The processes that wait for a condition. One is woken at a time, and its condition is asked again
 * as it wakes, so the condition is true when the wait returns.
 */
final class Conditions extends Timer implements Waitable {
  private final Scheduler scheduler;
  private final List<Until> line = new ArrayList<>();

  Conditions(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  boolean await(SimProcess process, BooleanSupplier condition, double timeout) {
    process.succeeded = holds(condition);
    if (!process.succeeded) {
      Until until = new Until(process, condition);
      line.add(until);
      process.await(until, timeout);
    }
    return process.succeeded;
  }

  void refresh() {
    if (!line.isEmpty() && !isPending() && firstSatisfied() != null) {
      scheduler.wakeUps.set(this, scheduler.kernel.dueIn(0));
    }
  }

  @Override
  protected void fire() {
    scheduler.kernel.uncount();
    Until until = firstSatisfied();
    if (until != null) {
      until.process.wakeNow(until, true);
    }
  }

  @Override
  protected String event() {
    return "waitUntil";
  }

  @Override
  public void addWaits(List<Wait> waits) {
    waits.addAll(line);
  }

  @Nullable Until firstSatisfied() {
    for (int i = 0; i < line.size(); i++) {
      Until until = line.get(i);
      if (!until.process.isSuspended() && holds(until.condition)) {
        return until;
      }
    }
    return null;
  }

  private boolean holds(BooleanSupplier condition) {
    scheduler.callbacks++;
    try {
      return condition.getAsBoolean();
    } finally {
      scheduler.callbacks--;
    }
  }

  final class Until extends Wait {
    final BooleanSupplier condition;

    Until(SimProcess process, BooleanSupplier condition) {
      super(process);
      this.condition = condition;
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
