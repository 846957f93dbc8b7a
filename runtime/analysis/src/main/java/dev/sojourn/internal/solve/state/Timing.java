package dev.sojourn.internal.solve.state;

/** What a model's residuals and its entities' pasts become when a state is restored. */
public interface Timing {
  /** The residual of the next running source, in the order in which the pieces ask. */
  double residual(Delay delay, int phase);

  /** When restored entities were made, and arrived where they are. */
  double past();
}
