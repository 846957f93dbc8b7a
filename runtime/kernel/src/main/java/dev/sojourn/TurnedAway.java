package dev.sojourn;

/**
 * Thrown in a process when a {@link Resource} has no room for its request, or the resource's own
 * {@code patience} runs out. If the process does not catch it, the entity gives back what it holds
 * and leaves, as one that a station drops.
 */
public final class TurnedAway extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Whether patience ran out. */
  private final boolean reneged;

  /** Makes the exception, whose message is the name of the resource. */
  public TurnedAway(String resource, boolean reneged) {
    super(resource, null, false, false);
    this.reneged = reneged;
  }

  /** True if patience ran out; false if there was no room. */
  public boolean reneged() {
    return reneged;
  }
}
