package dev.sojourn.internal.kernel;

/** A component with parameters that can change in mid-run. */
public interface Adjustable {
  /** Takes the changes that it can make, and changes nothing yet. */
  void offer(ParameterChange.Claims changes);
}
