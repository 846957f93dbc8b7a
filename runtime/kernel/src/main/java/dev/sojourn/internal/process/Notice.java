package dev.sojourn.internal.process;

import org.jspecify.annotations.Nullable;

/**
 * News that breaks into a wait, and reaches the process as an exception.
 *
 * @param cause what the interrupter gave, or the name of the resource
 * @param remaining what was left of the hold that it broke into
 */
public record Notice(Kind kind, @Nullable Object cause, double remaining) {
  /** What happened. */
  public enum Kind {
    INTERRUPT,
    DROPPED,
    RENEGED
  }
}
