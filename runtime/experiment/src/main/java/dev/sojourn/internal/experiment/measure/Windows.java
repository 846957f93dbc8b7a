package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.experiment.stats.Sketch;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one replication, or one antithetic pair, observed in consecutive windows from time zero.
 *
 * @param ends of all the windows up to the horizon or, without one, up to the end of the run
 * @param sums of each metric, in the windows that the run reached
 * @param counts the metrics that are counts
 * @param sketches the distributions that were asked for, in each window
 */
public record Windows(
    List<Double> ends,
    Map<String, Pairs> sums,
    Set<String> counts,
    Map<String, List<Sketch>> sketches,
    int runs)
    implements Serializable {
  int size() {
    return ends.size();
  }

  /** Adds those of an antithetic twin. This one's maps are changed in place. */
  public Windows plus(Windows twin) {
    twin.sums.forEach((metric, pairs) -> sums.merge(metric, pairs, Pairs::plus));
    counts.addAll(twin.counts);
    twin.sketches.forEach(
        (metric, theirs) -> {
          List<Sketch> own = sketches.computeIfAbsent(metric, name -> new ArrayList<>());
          for (int w = 0; w < theirs.size(); w++) {
            if (w < own.size()) {
              own.get(w).addAll(theirs.get(w));
            } else {
              own.add(theirs.get(w));
            }
          }
        });
    return new Windows(
        size() < twin.size() ? twin.ends : ends, sums, counts, sketches, runs + twin.runs);
  }
}
