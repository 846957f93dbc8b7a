package dev.sojourn;

/** What becomes of a service that loses its server to another entity, a shift or a breakdown. */
public enum Preemption {
  /** It waits, and then goes on from where it stopped. */
  RESUME,
  /** It waits, and then does the same work again from the beginning. */
  RESTART,
  /** The entity is dropped. */
  DROP
}
