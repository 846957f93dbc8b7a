package dev.sojourn.internal.experiment.run;

import org.jspecify.annotations.Nullable;

/**
 * A sequence of tasks, and the fold of their outcomes. Outcomes are folded one by one in the order
 * of the tasks, so no digit depends on how a runner groups them. Calls must not overlap.
 */
public interface Work {
  /** The next task, or null when there are no more. It may be asked far ahead of the fold. */
  @Nullable Task next();

  /** Takes the outcome of the oldest task that has had none. False means: drop the rest. */
  boolean accept(Outcome outcome);

  /** Called a few times a second, with the sum of the fractions done of unfolded tasks. */
  void tick(double underway);

  /** Hears of a file that tasks read from a copy on another machine. */
  default void shipped(String file) {}
}
