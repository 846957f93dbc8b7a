package dev.sojourn.processor.model;

/** A field that is filled in because of its type. */
public record Filled(String name, Kind kind) {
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
