package dev.sojourn.internal.solve.explore;

import dev.sojourn.internal.solve.state.Activity;

/** Is told the moves out of one state, while the model stands in the states concerned. */
public interface TransitionListener {
  /** The model is in the state whose moves follow. */
  default void entered() {}

  /** An active source, whose moves come next. A frozen one has none. */
  default void active(Activity activity) {}

  /** The model is back in that state, and a routine is about to run. */
  default void beforeFiring() {}

  /**
   * The model has moved.
   *
   * @param weight the rate; or, where laws are taken as a whole, the probability p(α, x, y)
   * @param fired false if only a phase changed
   */
  void moved(Activity by, int to, double weight, boolean fired);
}
