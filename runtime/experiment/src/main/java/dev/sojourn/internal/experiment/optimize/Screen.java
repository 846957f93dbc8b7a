package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.stats.Ratio;
import dev.sojourn.internal.experiment.stats.Student;
import java.util.HashMap;
import java.util.Map;

/**
 * One-sided t tests after 10, 20, 40 and so on replications, which share a chance of error. The
 * sequential procedures are slow to drop a design that is far off and noisy, and these are quick.
 */
final class Screen {
  static final int FIRST_LOOK = 10;

  private final double error;
  private final Map<Integer, Student> students = new HashMap<>();

  /** With no chance of error to spend, it never finds anything. */
  Screen(double error) {
    this.error = error;
  }

  boolean looksAt(int runs) {
    return error > 0 && runs % FIRST_LOOK == 0 && Integer.bitCount(runs / FIRST_LOOK) == 1;
  }

  /** How far the mean may lie to one side of its estimate. Values that never vary prove nothing. */
  double reach(Ratio values, int runs) {
    int look = Integer.numberOfTrailingZeros(runs / FIRST_LOOK);
    // These shares add up to 1.
    double share = 2.0 / ((look + 2) * (look + 3));
    Student student = students.computeIfAbsent(look, k -> new Student(1 - 2 * share * error));
    return values.standardError() > 1e-9 * Math.abs(values.value())
        ? values.skewed(student).halfWidth()
        : Double.POSITIVE_INFINITY;
  }
}
