package dev.sojourn.tests.oracle;

import java.util.Arrays;

/** The scheme as the textbook runs it: scan every residual, then run them all down. */
final class TextbookLoop {
  private TextbookLoop() {}

  /** {@code order} gives each source's order; what is still tied goes by index. */
  static void run(Scheme scheme, double until, int[] order) {
    double[] residual = new double[scheme.size];
    Arrays.fill(residual, Double.NaN);
    double now = 0;
    while (true) {
      int first = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < scheme.size; i++) {
        if (!scheme.isActive(i)) {
          residual[i] = Double.NaN;
          continue;
        }
        if (Double.isNaN(residual[i])) {
          residual[i] = scheme.draw(i);
        }
        if (scheme.speed(i) > 0) {
          double left = residual[i] / scheme.speed(i);
          if (left < least || (left == least && order[i] < order[first])) {
            least = left;
            first = i;
          }
        }
      }
      if (now + least > until) {
        return;
      }
      now += least;
      for (int i = 0; i < scheme.size; i++) {
        residual[i] -= least * scheme.speed(i);
      }
      residual[first] = Double.NaN;
      scheme.fire(first, now);
    }
  }
}
