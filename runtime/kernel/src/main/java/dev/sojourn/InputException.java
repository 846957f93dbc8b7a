package dev.sojourn;

import org.jspecify.annotations.Nullable;

/** A bad option, parameter or file. The message names the value, the rule and the fix. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the whole explanation. */
  public InputException(@Nullable String message) {
    super(message);
  }
}
