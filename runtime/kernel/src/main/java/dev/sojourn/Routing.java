package dev.sojourn;

/** How a {@link Route} chooses among its stations. */
public enum Routing {
  /** By chance, in proportion to the weights. */
  RANDOM,
  /** Each in turn, in the order written. */
  ROUND_ROBIN,
  /** The one that holds the fewest entities, among those with room; ties go by chance. */
  SHORTEST_QUEUE,
  /**
   * One with a free server, or else the one with the fewest waiting for each server; never one that
   * has no server while another has. Ties go by chance.
   */
  LEAST_WAIT
}
