package dev.sojourn.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;

/** The Nelder-Mead search for a maximum. It needs no derivatives, so bounded laws suit it too. */
final class Simplex {
  private static final int ITERATIONS = 300;
  private static final double TOLERANCE = 1e-6;

  private final ToDoubleFunction<double[]> function;

  private Simplex(ToDoubleFunction<double[]> function) {
    this.function = function;
  }

  /** Searches from the origin, where steps of about 0.1 should suit every coordinate. */
  static double[] maximum(int dimensions, ToDoubleFunction<double[]> function) {
    Simplex search = new Simplex(function);
    // A simplex can collapse short of the top, so a fresh one starts from where it ends.
    return search.from(search.from(new double[dimensions], 0.2), 0.02);
  }

  private double[] from(double[] start, double step) {
    int last = start.length;
    Vertex[] vertices = new Vertex[last + 1];
    for (int i = 0; i <= last; i++) {
      double[] point = start.clone();
      if (i > 0) {
        point[i - 1] += step;
      }
      vertices[i] = new Vertex(point);
    }
    for (int round = 0; ; round++) {
      Arrays.sort(vertices, Comparator.comparingDouble(vertex -> -vertex.value));
      if (round == ITERATIONS || !(vertices[0].value - vertices[last].value > TOLERANCE)) {
        return vertices[0].point;
      }
      move(vertices, last);
    }
  }

  private void move(Vertex[] vertices, int last) {
    double[] centre = new double[last];
    for (int i = 0; i < last; i++) {
      for (int j = 0; j < last; j++) {
        centre[j] += vertices[i].point[j] / last;
      }
    }
    Vertex worst = vertices[last];
    Vertex reflected = between(centre, worst, -1);
    if (reflected.value > vertices[0].value) {
      Vertex expanded = between(centre, worst, -2);
      vertices[last] = expanded.value > reflected.value ? expanded : reflected;
    } else if (reflected.value > vertices[last - 1].value) {
      vertices[last] = reflected;
    } else {
      Vertex contracted = between(centre, worst, reflected.value > worst.value ? -0.5 : 0.5);
      if (contracted.value > Math.max(reflected.value, worst.value)) {
        vertices[last] = contracted;
      } else {
        for (int i = 1; i <= last; i++) {
          vertices[i] = between(vertices[0].point, vertices[i], 0.5);
        }
      }
    }
  }

  private Vertex between(double[] from, Vertex to, double share) {
    double[] point = new double[from.length];
    Arrays.setAll(point, i -> from[i] + share * (to.point[i] - from[i]));
    return new Vertex(point);
  }

  private final class Vertex {
    final double[] point;
    final double value;

    Vertex(double[] point) {
      this.point = point;
      value = function.applyAsDouble(point);
    }
  }
}
