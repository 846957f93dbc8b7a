package dev.sojourn.internal.kernel;

import dev.sojourn.internal.random.Law;
import org.jspecify.annotations.Nullable;

/** A clock that ends two kinds of period in turn, as the solver saves and restores it. */
public interface Alternation {
  boolean isOn();

  /** The law of the periods of one kind. */
  @Nullable Law law(boolean whileOn);

  /** The name of that kind. */
  String period(boolean whileOn);

  /** Puts back a saved period, and runs no routine. */
  void restore(boolean wasOn, double residual);
}
