package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Timer;
import org.jspecify.annotations.Nullable;

/** A wait for a delay to pass. It ends with the time-outs, after all that its instant may bring. */
final class Timeout extends Wait<Void> {
  private final double delay;
  private final Timer timer =
      new Timer() {
        @Override
        protected void fire() {
          succeed(null);
        }

        @Override
        protected String event() {
          return owner == null ? "timer" : scheduler.nameOf(owner.entity) + ".timer";
        }

        @Override
        protected @Nullable AbstractEntity subject() {
          return owner == null ? null : owner.entity;
        }
      };

  Timeout(Scheduler scheduler, double delay) {
    super(scheduler, scheduler.current());
    this.delay = delay;
    if (delay < FOR_EVER) {
      scheduler.timeouts.set(timer, scheduler.kernel.dueIn(delay));
    }
  }

  @Override
  void withdraw() {
    scheduler.timeouts.cancel(timer);
  }

  @Override
  boolean mayBeShared() {
    return true;
  }

  @Override
  String describe() {
    return "a timer of " + Words.number(delay);
  }
}
