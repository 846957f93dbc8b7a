package dev.sojourn.internal.kernel;

import org.jspecify.annotations.Nullable;

/** A clock made at run time. It waits in a {@link Timers}, and may be set again after it fires. */
public abstract class Timer {
  double due;
  long sequence;
  int position = -1;

  protected abstract void fire();

  /** The event's name, where it has a better one than that of its {@link Timers}. */
  protected @Nullable String event() {
    return null;
  }

  protected @Nullable AbstractEntity subject() {
    return null;
  }

  public final boolean isPending() {
    return position >= 0;
  }

  public final double due() {
    return due;
  }
}
