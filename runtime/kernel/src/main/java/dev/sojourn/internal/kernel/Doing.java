package dev.sojourn.internal.kernel;

/** How an entity that is followed spends its time, from a line of its story on. */
public enum Doing {
  /** The line tells of an instant, and changes nothing. */
  AS_BEFORE,
  WAITING,
  /** In service, or in a hold. */
  WORKING,
  /** Preempted or blocked at a station. */
  STALLED,
  /** Whatever it does stands still, until it is {@link #RESUMED}. */
  SUSPENDED,
  RESUMED,
  /** Its wait is over, or it has left. */
  NOTHING
}
