package dev.sojourn.internal.experiment.plan;

import dev.sojourn.internal.kernel.Replication;
import java.io.Serializable;

/**
 * Acts on replications, wherever they run. The replication's number is in its kernel's setup, and
 * the point's in the scenario.
 */
public interface Hook extends Serializable {
  /** The replication is built, and its start handlers have yet to run. */
  default void starting(Replication replication, Scenario scenario) {}

  /** The replication has started, and no event has fired. */
  void started(Replication replication, Scenario scenario);

  /** A replication that was started is over: finished, failed or given up. */
  default void ended(Replication replication, Scenario scenario) {}

  /** Whether it only watches, and so is spared pilot runs and the runs made for a contrast. */
  default boolean onlyWatches() {
    return false;
  }
}
