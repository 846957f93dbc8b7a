package dev.sojourn.internal.experiment.run;

/** Runs tasks: on threads, or on a cluster. */
public interface Runner {
  /**
   * Runs tasks until the work has no more, or wants no more. It holds a bounded number of outcomes
   * at a time. When the calling thread is interrupted it gives up, and returns with the thread
   * still interrupted. An experiment calls it once for each round of its stopping rule.
   */
  void run(Work work);

  /** How many points to have under way at once, to keep every core busy. */
  int breadth();
}
