package dev.sojourn.internal.table;

/** A state variable that a source reads or writes. An element is that at its index + offset. */
public record StateAccess(String variable, Portion portion, int offset) {
  /** How much of the variable is meant. */
  public enum Portion {
    VARIABLE,
    ARRAY,
    ELEMENT
  }

  public StateAccess(String variable, Portion portion) {
    this(variable, portion, 0);
  }
}
