package dev.sojourn.internal.experiment.run;

import dev.sojourn.internal.experiment.result.PointResult;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The work on one point, in rounds. What a round holds depends only on the rounds before it. */
public interface Study {
  /**
   * The number of tasks in the present round, which only {@link #endRound} changes; 0 at the end.
   */
  long roundSize();

  /** A task of the present round. */
  Task task(long index);

  /** Takes the value of the round's next task. */
  void accept(Serializable value);

  /** Decides what, if anything, comes after a round that is complete. */
  void endRound();

  /** The share that is done, as far as can be told, with so many tasks' worth not yet accepted. */
  double progress(double underway);

  /** The results so far, or null if there are none. */
  @Nullable PointResult result();
}
