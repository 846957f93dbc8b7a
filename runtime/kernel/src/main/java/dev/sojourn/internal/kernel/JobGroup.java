package dev.sojourn.internal.kernel;

/** A fork or a merged batch: it waits for entities that are among the stations. */
public interface JobGroup {
  /** A member has left the stations: by an exit if {@code served}, else dropped or reneged. */
  void returned(boolean served);
}
