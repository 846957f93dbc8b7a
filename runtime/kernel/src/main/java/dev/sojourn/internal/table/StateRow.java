package dev.sojourn.internal.table;

/**
 * One row of the state table, as declared.
 *
 * @param isArray whether the field of a variable or a level is an array
 * @param rate the method that gives the derivative of a level; empty for anything else
 */
public record StateRow(String name, StateKind kind, ValueSet values, boolean isArray, String rate) {
  public StateRow(String name, StateKind kind, ValueSet values, boolean isArray) {
    this(name, kind, values, isArray, "");
  }

  public StateRow(String name, StateKind kind, ValueSet values) {
    this(name, kind, values, false);
  }
}
