package dev.sojourn.internal.kernel;

/** Sees each event of a replication. It must only read, so that the digits stay the same. */
public interface Observer {
  /** The clock has reached the event, and its routine has not run. */
  default void before(Clock clock) {}

  /** The routine has run, and guards and speeds have been asked again. */
  default void after(Clock clock) {}

  /** Once this is true the observer is dropped, and the run goes back to the generated loop. */
  default boolean isDone() {
    return false;
  }
}
