package dev.sojourn.processor.lifecycle;

/** Why a process stays on a thread. The message is the reason, with its line where there is one. */
public final class Obstacle extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String fix;

  Obstacle(String reason, String fix) {
    super(reason, null, false, false);
    this.fix = fix;
  }

  /** The rewrite that would be fast. */
  public String fix() {
    return fix;
  }
}
