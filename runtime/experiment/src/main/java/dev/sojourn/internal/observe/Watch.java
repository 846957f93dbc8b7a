package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Replication;

/** Something that follows one replication of an experiment's first point. */
interface Watch {
  /** The replication to follow, counted from 0. */
  long replication();

  /** It is about to start. */
  default void prepare(Replication replication) {}

  /** It has started, and has had no event. */
  void begin(Blueprint blueprint, Replication replication);

  /** It is over: finished, failed or given up. */
  void end();

  /** Whether the rest of the replication is of no interest. */
  boolean isDone();
}
