package dev.sojourn;

/**
 * The running replication. Declare a field of this type, or take it as a parameter of any method
 * that Sojourn calls. Only Sojourn implements this interface, so methods may be added.
 */
public interface Sim {
  /** The simulated time. */
  double now();

  /** The time up to which statistics are discarded, for a model that keeps sums of its own. */
  double warmup();

  /** Ends this replication once the present event is over. */
  void stop();

  /** Runs {@code action} once, after a delay of 0 or more. */
  Scheduled after(double delay, Runnable action);

  /** The value in force of any numeric parameter, such as {@code "stage.copies"}. */
  double param(String name);
}
