package dev.sojourn.internal.table;

/** What a component of the state is. */
public enum StateKind {
  STATE,
  STATION,
  RESOURCE,
  STORE,
  CONTAINER,
  LEVEL
}
