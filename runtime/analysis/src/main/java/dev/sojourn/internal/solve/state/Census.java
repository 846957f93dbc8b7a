package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.station.Node;

/** Takes a count of the entities at stations. */
public interface Census {
  /**
   * Entities that are alike.
   *
   * @param awaiting whether their first service here has not begun
   * @param stayed whether they were at this station, on this visit, when the state was restored
   * @param existed whether they were in the model then
   */
  void add(Node<?> at, Kind kind, int count, boolean awaiting, boolean stayed, boolean existed);
}
