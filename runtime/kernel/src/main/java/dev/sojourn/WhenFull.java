package dev.sojourn;

/** What a full station does with an arrival. */
public enum WhenFull {
  /** Turns it away. */
  DROP,
  /**
   * Leaves it on the server of the station it comes from, until there is room. An arrival from a
   * source, or from {@code send}, has no server to wait on and is dropped.
   */
  BLOCK
}
