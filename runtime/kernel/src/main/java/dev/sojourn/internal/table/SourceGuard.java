package dev.sojourn.internal.table;

/** The states in which a source is active. */
public sealed interface SourceGuard
    permits Condition, MethodName, SourceGuard.Serving, SourceGuard.Reaching {
  /** While a server has an entity of one class. */
  record Serving(String entityClass) implements SourceGuard {}

  /** When a level or a method comes to a bound. With both bounds NaN, when the method is true. */
  record Reaching(String watched, boolean isMethod, double above, double below)
      implements SourceGuard {}
}
