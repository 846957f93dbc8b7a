package dev.sojourn;

import dev.sojourn.internal.lifecycle.Suspends;

/**
 * Something that happens, and that processes can wait for. It has no memory: firing wakes only
 * those who already wait. Declare a field, and Sojourn fills it in. Only Sojourn implements this
 * interface, so methods may be added.
 */
public interface Signal {
  /** In a process: waits until it fires. */
  @Suspends
  void await();

  /** In a process: waits until it fires, or returns false once the time-out has passed. */
  @Suspends
  boolean await(double timeout);

  /** Anywhere: its next firing, as something to race. It counts among those who wait. */
  Pending<Void> next();

  /** Wakes all who wait, in the order in which they came. */
  void fire();

  /** Wakes the one who has waited longest; false if nobody waits. */
  boolean fireOne();

  /** How many processes wait. */
  int waiting();
}
