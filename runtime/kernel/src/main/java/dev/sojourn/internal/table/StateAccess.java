package dev.sojourn.internal.table;

/** A state variable that a source reads or writes. An element is that at its index + offset. */
public record StateAccess(String variable, Extent extent, int offset) {
  /** How much of the variable is meant. */
  public enum Extent {
    VARIABLE,
    ARRAY,
    ELEMENT
  }

  public StateAccess(String variable, Extent extent) {
    this(variable, extent, 0);
  }
}
