package dev.sojourn.internal.fault;

/** A bad option, parameter or file. The message names the value, the rule and the fix. */
public class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInput(String message) {
    super(message);
  }
}
