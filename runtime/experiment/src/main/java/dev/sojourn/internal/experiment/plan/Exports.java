package dev.sojourn.internal.experiment.plan;

import java.io.Serializable;
import java.util.List;

/**
 * Which raw results the runs of one point keep.
 *
 * @param rows whether those that the model adds
 * @param values whether each replication's value of each metric
 * @param cells what stands first in each row: the point's name and parameters
 * @param paired whether the runs come in antithetic pairs
 */
public record Exports(boolean rows, boolean values, List<String> cells, boolean paired)
    implements Serializable {
  public static final Exports NONE = new Exports(false, false, List.of(), false);

  public boolean any() {
    return rows || values;
  }
}
