package dev.sojourn.internal.experiment.replicate;

import java.util.concurrent.CancellationException;

/** Gives up a replication whose queue has run away. */
public final class Overload extends CancellationException {
  private static final long serialVersionUID = 1L;

  private final long events;

  public Overload(String message, long events) {
    super(message);
    this.events = events;
  }

  long events() {
    return events;
  }
}
