package dev.sojourn.internal.station;

/** Waits for an entity that is among the stations, as a fork does for its copies. */
public interface Escort {
  /** The entity has left the stations: by an exit if {@code served}, else dropped or reneged. */
  void returned(boolean served);
}
