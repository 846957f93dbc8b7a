package dev.sojourn.internal.experiment.optimize;

/** Unwinds a method when the budget is spent or the thread is interrupted. */
final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Halt() {
    super(null, null, false, false);
  }
}
