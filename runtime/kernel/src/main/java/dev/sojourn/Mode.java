package dev.sojourn;

/** How the clock advances. Both run the same model on the same clocks. */
public enum Mode {
  /** From one event to the next. */
  EVENT,
  /** In fixed steps: an event fires at the end of the step in which it falls due. */
  STEP
}
