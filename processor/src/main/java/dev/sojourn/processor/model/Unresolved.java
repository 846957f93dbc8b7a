package dev.sojourn.processor.model;

/** A type or constant that another processor may yet generate; the model waits a round for it. */
public final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Unresolved(String what) {
    super(what);
  }
}
