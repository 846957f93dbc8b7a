package dev.sojourn.internal.experiment.optimize;

import java.util.List;

/** A way down from a start, to a design that nothing near it beats. */
interface LocalSearch {
  /**
   * Goes down on the means of the first replications, which common random numbers make a function
   * without noise.
   *
   * @param runs the replications of each design, or the least of them
   * @param far whether the start may be far from the end
   */
  Design descend(Design start, int runs, boolean far);

  /** The designs around one, at the distance of the last steps. */
  List<Design> around(Design design);
}
