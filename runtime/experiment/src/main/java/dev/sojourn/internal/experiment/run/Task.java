package dev.sojourn.internal.experiment.run;

import dev.sojourn.internal.experiment.plan.Scenario;
import java.io.Serializable;

/**
 * A piece of an experiment that can run anywhere: one replication, or one long run. What it returns
 * depends on nothing but the task, so it may be run again.
 */
public interface Task extends Serializable {
  /** The model and its parameter values, for a runner that must ship the files they name. */
  Scenario scenario();

  /** Does the work. Runners call {@link Outcome#of}, which turns a failure into a value. */
  Serializable run(Monitor monitor);
}
