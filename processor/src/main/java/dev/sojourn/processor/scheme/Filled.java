package dev.sojourn.processor.scheme;

/**
 * A field that is filled in because of its type.
 *
 * @param argument the binary name of that type's argument; empty if it has none
 */
public record Filled(Variable variable, Kind kind, String argument) {
  public String name() {
    return variable.name();
  }

  /** What it is given. */
  public enum Kind {
    SIM,
    RNG,
    TALLY,
    TALLIES,
    KEYED_TALLIES,
    ROWS,
    COUNTER,
    COUNTERS
  }
}
