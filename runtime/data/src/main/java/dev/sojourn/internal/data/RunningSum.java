package dev.sojourn.internal.data;

/** Adds gaps as on paper: 0.1 and 0.2 make 0.3, so an arrival ties with what it should. */
final class RunningSum {
  private static final double ROOM = 4e18;

  private long billionths;
  private double rest;

  /** Adds a gap that is not negative, and returns the sum. */
  double add(double gap) {
    double scaled = Math.rint(gap * 1e9);
    if (scaled / 1e9 == gap && scaled + (double) billionths < ROOM) {
      billionths += (long) scaled;
    } else {
      rest += gap;
    }
    return (double) billionths / 1e9 + rest;
  }
}
