package dev.sojourn;

/** How a {@link Level} is integrated. */
public enum Integrator {
  /** Runge-Kutta of order four, in steps that shrink below {@link Model#step} for accuracy. */
  RK4,
  /** Euler's method, which holds the rate from one step or event to the next. It needs a step. */
  EULER
}
