package dev.sojourn.internal.kernel;

/** The classes of the tie rule, in the order in which they fire at one instant. */
public enum Phase {
  /** A change of shift or of rate, which then holds for everything else at that instant. */
  SCHEDULE,
  SERVICE,
  WAKE_UP,
  PATIENCE,
  SOURCE,
  TICK
}
