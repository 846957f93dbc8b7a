package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.stats.Ratio;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rows that a design has given on one set of seeds, in the order of the replications. */
final class Evidence {
  private final List<double[]> rows = new ArrayList<>();
  private final List<double[]> totals = new ArrayList<>();
  private boolean certain;

  /** The events of all those runs. */
  long events;

  void add(double[] row) {
    double[] total = totals.isEmpty() ? new double[row.length] : totals.get(size() - 1).clone();
    Arrays.setAll(total, i -> total[i] + row[i]);
    rows.add(row);
    totals.add(total);
  }

  int size() {
    return rows.size();
  }

  /** Takes every further replication to be like the first. */
  void trust() {
    certain = true;
  }

  boolean isCertain() {
    return certain;
  }

  boolean has(int runs) {
    return certain || size() >= runs;
  }

  double x(int column, int run) {
    return rows.get(certain ? 0 : run)[2 * column];
  }

  double y(int column, int run) {
    return rows.get(certain ? 0 : run)[2 * column + 1];
  }

  /** The ratio of the totals of the first runs, or of all if there are fewer; NaN for no value. */
  double mean(int column, int runs) {
    return weight(column, runs) > 0
        ? total(2 * column, runs) / total(2 * column + 1, runs)
        : Double.NaN;
  }

  /** The mean denominator of the first runs. */
  double weight(int column, int runs) {
    return rows.isEmpty() ? 0 : total(2 * column + 1, runs) / counted(runs);
  }

  private double total(int at, int runs) {
    return totals.get(counted(runs) - 1)[at];
  }

  private int counted(int runs) {
    return certain ? 1 : Math.min(runs, size());
  }

  /** A run's value as the delta method counts it: these average to the ratio of the totals. */
  double value(int column, int run, int runs) {
    double mean = mean(column, runs);
    return mean + (x(column, run) - mean * y(column, run)) / weight(column, runs);
  }

  Ratio ratio(int column, int runs) {
    Ratio ratio = new Ratio();
    for (int run = 0; run < counted(runs); run++) {
      ratio.add(x(column, run), y(column, run));
    }
    return ratio;
  }

  /** The standard deviation of one run's value; 0 if the runs are too few to tell. */
  double deviation(int column, int runs) {
    Ratio ratio = ratio(column, runs);
    return ratio.n() < 2 ? 0 : ratio.standardError() * Math.sqrt((double) ratio.n());
  }

  /** The paired differences of the objective: this design's less another's. */
  Ratio less(Evidence other, int runs) {
    Ratio differences = new Ratio();
    for (int run = 0; run < runs; run++) {
      differences.add(value(0, run, runs) - other.value(0, run, runs), 1);
    }
    return differences;
  }
}
