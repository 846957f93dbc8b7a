package dev.sojourn;

import org.jspecify.annotations.Nullable;

/** A model failed. The message gives the simulated time, the event, the replication and seed. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the whole explanation, and what the model's own code threw, if it did. */
  public ModelException(@Nullable String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
