package dev.sojourn.internal.fault;

/** A rule that the model broke while it ran. The kernel adds the time and the event. */
public class ModelFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ModelFault(String message) {
    super(message);
  }
}
