package dev.sojourn.processor.scheme;

/** A field that is filled in because of its type. */
public record Filled(Variable variable, Kind kind) {
  public String name() {
    return variable.name();
  }

  /** What it is given. */
  public enum Kind {
    SIM,
    RNG,
    TALLY,
    TALLIES,
    COUNTER,
    COUNTERS
  }
}
