package dev.sojourn.internal.table;

/** The guards that the kernel keeps itself. */
public enum Condition implements SourceGuard {
  ALWAYS,
  BUSY,
  WAITING,
  BATCHING,
  UP,
  DOWN,
  HOLDING
}
