package dev.sojourn.internal.experiment.optimize;

/** The difference in the objective that does not matter: a share of it if {@code relative}. */
record Tolerance(double size, boolean relative) {
  /** The difference that does not matter beside a value. */
  double at(double value) {
    return relative ? size * Math.abs(value) : size;
  }
}
