package dev.sojourn.internal.table;

/** The way of writing a source that a row comes from. */
public enum SourceKind {
  SOURCE,
  SERVICE,
  PATIENCE,
  BREAKDOWN,
  SCHEDULE,
  PROCESS,
  THRESHOLD,
  TICK
}
