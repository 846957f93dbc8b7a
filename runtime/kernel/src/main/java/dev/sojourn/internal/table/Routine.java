package dev.sojourn.internal.table;

import java.util.List;

/**
 * What happens when a source fires.
 *
 * @param subject the class that it makes, the method that it calls, or the form of a process
 * @param to the stations among which the entity's route chooses; none if it exits
 * @param by the method that chooses in their place, or empty
 * @param forks whether each station gets a copy
 */
public record Routine(Action action, String subject, List<String> to, String by, boolean forks) {
  /** The kinds of routine. */
  public enum Action {
    CREATE,
    CALL,
    DEPART,
    RENEGE,
    BREAK_DOWN,
    REPAIR,
    SET_SERVERS,
    ALLOW_BATCH,
    RESUME
  }

  public Routine(Action action, String subject, List<String> to) {
    this(action, subject, to, "", false);
  }

  public Routine(Action action, String subject) {
    this(action, subject, List.of());
  }

  public Routine(Action action) {
    this(action, "");
  }
}
