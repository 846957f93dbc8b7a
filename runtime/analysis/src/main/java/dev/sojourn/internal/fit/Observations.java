package dev.sojourn.internal.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Observations as distinct values in rising order, with the count of each. */
final class Observations {
  /** A step this many times smaller than a value and the spread is too fine to matter. */
  private static final int FINE = 50;

  private static final int GROUPS = 400;

  final double[] values;
  final int[] counts;
  final int size;
  final Rounding grid;
  final double mean;
  final double sd;

  private Observations(double[] values, int[] counts, Rounding grid, double sd) {
    this.values = values;
    this.counts = counts;
    this.grid = grid;
    size = Arrays.stream(counts).sum();
    mean = average(x -> x);
    this.sd = Double.isNaN(sd) ? Math.sqrt(average(x -> (x - mean) * (x - mean))) : sd;
  }

  static Observations of(double[] data, boolean gaps) {
    double[] values = data.clone();
    Arrays.sort(values);
    int[] counts = new int[values.length];
    int last = 0;
    for (int i = 0; i < values.length; i++) {
      last += values[i] == values[last] ? 0 : 1;
      values[last] = values[i];
      counts[last]++;
    }
    values = Arrays.copyOf(values, last + 1);
    Rounding grid =
        last == 0 ? new Rounding(0, gaps) : Rounding.of(values, values.length < data.length, gaps);
    return new Observations(values, Arrays.copyOf(counts, last + 1), grid, Double.NaN);
  }

  /** The same without the least value, on the same grid. */
  Observations withoutLeast() {
    int end = values.length;
    return new Observations(
        Arrays.copyOfRange(values, 1, end), Arrays.copyOfRange(counts, 1, end), grid, Double.NaN);
  }

  /** The same, each less by a constant. */
  Observations less(double amount) {
    return new Observations(Arrays.stream(values).map(x -> x - amount).toArray(), counts, grid, sd);
  }

  boolean isWhole() {
    return Arrays.stream(values).allMatch(x -> x == Math.rint(x));
  }

  double min() {
    return values[0];
  }

  double max() {
    return values[values.length - 1];
  }

  double average(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += counts[i] * function.applyAsDouble(values[i]);
    }
    return sum / size;
  }

  double logLikelihood(Curve curve) {
    double coarse = FINE * grid.step();
    return size
        * average(
            x -> {
              if (curve.discrete() || (Math.abs(x) >= coarse && sd >= coarse)) {
                return curve.logDensity(x);
              }
              return grid.logMass(curve, x);
            });
  }

  /**
   * A few hundred points with nearly the same likelihood, for the search. Neighbours merge into
   * their mean, in groups that shrink towards both ends, where the density changes fastest.
   */
  Observations condensed() {
    if (values.length <= 2 * GROUPS) {
      return this;
    }
    double[] means = new double[values.length];
    int[] sizes = new int[values.length];
    int groups = 0;
    int rank = 0;
    for (int i = 0; i < values.length; groups++) {
      int room = Math.min(size / GROUPS, Math.min(rank, size - rank) / 20);
      double first = values[i];
      double excess = 0;
      do {
        excess += counts[i] * (values[i] - first);
        sizes[groups] += counts[i++];
      } while (i < values.length && sizes[groups] + counts[i] <= room);
      means[groups] = first + excess / sizes[groups];
      rank += sizes[groups];
    }
    return new Observations(Arrays.copyOf(means, groups), Arrays.copyOf(sizes, groups), grid, sd);
  }
}
