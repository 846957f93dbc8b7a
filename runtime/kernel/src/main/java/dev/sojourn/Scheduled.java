package dev.sojourn;

/** A callback that {@link Sim#after} has scheduled. Only Sojourn implements this interface. */
public interface Scheduled {
  /** Takes the callback back, if it is still pending. */
  void cancel();

  /** Whether it has neither run nor been cancelled. */
  boolean isPending();
}
