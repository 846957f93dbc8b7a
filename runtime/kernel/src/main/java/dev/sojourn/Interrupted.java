package dev.sojourn;

import org.jspecify.annotations.Nullable;

/**
 * Thrown by the wait that {@link Sim#interrupt} breaks into. A process that does not catch it fails
 * the run, so an interrupt is never lost in silence.
 */
public final class Interrupted extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Object reason;

  /** What was left of the hold. */
  private final double remaining;

  /** Makes the exception; models call {@link Sim#interrupt} instead. */
  public Interrupted(@Nullable Object reason, double remaining) {
    this.reason = reason;
    this.remaining = remaining;
  }

  /** What was given to {@link Sim#interrupt}. */
  public @Nullable Object reason() {
    return reason;
  }

  /** What was left of the hold; 0 for any other wait. */
  public double remaining() {
    return remaining;
  }
}
