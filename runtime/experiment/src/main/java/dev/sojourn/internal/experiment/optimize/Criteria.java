package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.replicate.Response;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What makes one design better than another. A replication gives a row of columns, each a pair of
 * sums whose ratio is estimated. Column 0 is the objective, negated if it is to be greatest, so
 * that the methods always minimize.
 *
 * @param objective as the user wrote it
 * @param sum the objective, if it is made of parameters and needs no simulation
 * @param responses what is read from a replication: the columns, less the objective if it is a sum
 */
record Criteria(
    String objective,
    boolean maximize,
    @Nullable LinearForm sum,
    List<MetricLimit> limits,
    List<Response> responses,
    Tolerance tolerance) {

  int columns() {
    return responses.size() + (sum == null ? 0 : 1);
  }

  /** The objective as the user counts it, from the cost that is minimized. */
  double stated(double cost) {
    return maximize ? -cost : cost;
  }

  String name(int column) {
    return column == 0 ? objective : responses.get(column - (sum == null ? 0 : 1)).metric();
  }

  /** The row of a replication, from the sums of its responses. */
  double[] row(DesignSpace space, Design design, double[] sums) {
    double[] row = new double[2 * columns()];
    System.arraycopy(sums, 0, row, row.length - sums.length, sums.length);
    if (sum != null) {
      row[0] = sum.at(space.dimensions(), design);
      row[1] = 1;
    }
    row[0] = stated(row[0]);
    return row;
  }

  /** The merit of a design whose columns have these values. */
  Merit merit(IntToDoubleFunction value) {
    double violation = 0;
    for (MetricLimit limit : limits) {
      double excess = limit.excess(value.applyAsDouble(limit.column()));
      violation += Math.max(0, excess) / (limit.margin() > 0 ? limit.margin() : 1);
    }
    double cost = value.applyAsDouble(0);
    return Double.isNaN(violation + cost) ? Merit.WORST : new Merit(violation, cost);
  }
}
