package dev.sojourn.internal.process;

import dev.sojourn.Promise;

/** A wait that the model's own code ends. */
final class PromiseWait<T> extends Wait<T> implements Promise<T> {
  PromiseWait(Scheduler scheduler) {
    super(scheduler, scheduler.current());
  }

  @Override
  public boolean complete(T value) {
    boolean wasOpen = isOpen();
    if (wasOpen) {
      succeed(value);
    }
    return wasOpen;
  }

  @Override
  void withdraw() {}

  @Override
  boolean mayBeShared() {
    return true;
  }

  @Override
  String describe() {
    return "a promise" + (owner == null ? "" : " made by " + owner);
  }
}
