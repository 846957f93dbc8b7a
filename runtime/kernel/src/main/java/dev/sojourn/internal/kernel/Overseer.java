package dev.sojourn.internal.kernel;

/** What a model's processes need to hear from the replication. */
public interface Overseer {
  /** An entity leaves the stations; true if it has a process, for which that is no exit. */
  boolean takesBack(AbstractEntity entity, boolean served);

  /** The run is over; {@code nothingLeft} if no event would ever have followed. */
  void finished(boolean nothingLeft);

  /** Whether a condition that a process waits for is true. */
  boolean isAwaitedTrue();

  /** Replaces the frames of generated code in a failure by those of the user's source. */
  void retrace(Throwable thrown);
}
