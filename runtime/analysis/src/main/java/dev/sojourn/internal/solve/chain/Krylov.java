package dev.sojourn.internal.solve.chain;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * One cycle of GMRES towards the fixed point of a linear map. Each element is measured against its
 * present size, so that a tiny probability counts as much as a large one.
 */
final class Krylov {
  private static final int DEPTH = 16;

  /** The least share of its value that an element keeps, so that all stay positive. */
  private static final double KEPT = 0.05;

  private static final double ROUNDING = 1e-16;

  private final Consumer<double[]> map;
  private final double[][] basis;
  private final double[] scale;

  Krylov(int size, Consumer<double[]> map) {
    this.map = map;
    basis = new double[DEPTH + 1][size];
    scale = new double[size];
  }

  void correct(double[] law) {
    Arrays.setAll(scale, i -> Math.max(law[i], Vectors.NEGLIGIBLE));
    double[] relative = basis[DEPTH];
    Arrays.setAll(relative, i -> law[i] / scale[i]);
    defect(relative, basis[0]);
    double[] goal = new double[DEPTH + 1];
    goal[0] = -unit(basis[0]);
    double[][] columns = new double[DEPTH][DEPTH + 1];
    double[] cosines = new double[DEPTH];
    double[] sines = new double[DEPTH];
    double floor = ROUNDING * Math.sqrt(law.length);
    int depth = 0;
    while (depth < DEPTH && Math.abs(goal[depth]) > floor) {
      double[] column = columns[depth];
      extend(depth, column);
      for (int i = 0; i < depth; i++) {
        rotate(column, i, cosines[i], sines[i]);
      }
      double length = StrictMath.hypot(column[depth], column[depth + 1]);
      if (length == 0) {
        break;
      }
      cosines[depth] = column[depth] / length;
      sines[depth] = column[depth + 1] / length;
      rotate(column, depth, cosines[depth], sines[depth]);
      rotate(goal, depth, cosines[depth], sines[depth]);
      depth++;
    }
    double[] change = basis[DEPTH];
    Arrays.fill(change, 0);
    for (int i = depth - 1; i >= 0; i--) {
      double amount = goal[i] / columns[i][i];
      Vectors.addTo(goal, -amount, columns[i]);
      Vectors.addTo(change, amount, basis[i]);
    }
    Arrays.setAll(law, i -> Math.max(law[i] + change[i] * scale[i], KEPT * law[i]));
  }

  /** Arnoldi's step. */
  private void extend(int depth, double[] column) {
    double[] next = basis[depth + 1];
    defect(basis[depth], next);
    for (int i = 0; i <= depth; i++) {
      column[i] = Vectors.dot(next, basis[i]);
      Vectors.addTo(next, -column[i], basis[i]);
    }
    column[depth + 1] = unit(next);
  }

  /** A scaled vector less its image. */
  private void defect(double[] vector, double[] result) {
    Arrays.setAll(result, i -> vector[i] * scale[i]);
    map.accept(result);
    Arrays.setAll(result, i -> vector[i] - result[i] / scale[i]);
  }

  private static double unit(double[] vector) {
    double length = Math.sqrt(Vectors.dot(vector, vector));
    Vectors.scale(vector, length > 0 ? 1 / length : 0);
    return length;
  }

  private static void rotate(double[] vector, int at, double cosine, double sine) {
    double upper = cosine * vector[at] + sine * vector[at + 1];
    vector[at + 1] = cosine * vector[at + 1] - sine * vector[at];
    vector[at] = upper;
  }
}
