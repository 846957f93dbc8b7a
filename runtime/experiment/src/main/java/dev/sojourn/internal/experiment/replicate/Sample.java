package dev.sojourn.internal.experiment.replicate;

import dev.sojourn.internal.experiment.measure.Layout;
import dev.sojourn.internal.experiment.measure.Survivors;
import dev.sojourn.internal.experiment.measure.Windows;
import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.experiment.stats.Sketch;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * What one replication, or one antithetic pair, observed after its warm-up.
 *
 * @param sums the two sums of each metric, side by side
 * @param firstHalf the same up to the middle of the run; empty where no steady state is looked for
 * @param slices of the watched metrics; none where no steady state is looked for
 * @param ended whether the model ended by itself
 * @param variants the samples of the runs made for contrasts, on the same random numbers
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and made once for each replication.
record Sample(
    Layout layout,
    double[] sums,
    double[] firstHalf,
    Map<String, Pairs> slices,
    boolean ended,
    Map<String, Sketch> sketches,
    Windows windows,
    Survivors survivors,
    long events,
    List<String> warnings,
    List<Sample> variants)
    implements Serializable {

  /** Adds the antithetic twin's observations to this sample's, which are changed in place. */
  Sample plus(Sample twin) {
    Layout all = layout.names().equals(twin.layout.names()) ? layout : layout.with(twin.layout);
    twin.sketches.forEach(
        (metric, sketch) -> sketches.computeIfAbsent(metric, name -> new Sketch()).addAll(sketch));
    twin.slices.forEach((metric, pairs) -> slices.merge(metric, pairs, Pairs::plus));

    survivors.addAll(twin.survivors);
    List<String> both = new ArrayList<>(warnings);
    both.addAll(twin.warnings);
    return new Sample(
        all,
        sum(all, sums, twin, twin.sums),
        firstHalf.length == 0 ? firstHalf : sum(all, firstHalf, twin, twin.firstHalf),
        slices,
        ended || twin.ended,
        sketches,
        windows.plus(twin.windows),
        survivors,
        events + twin.events,
        both,
        variants);
  }

  /** The twin may have met other keys, or the same in another order. */
  private static double[] sum(Layout all, double[] own, Sample twin, double[] theirs) {
    double[] sum = Arrays.copyOf(own, 2 * all.names().size());
    for (int i = 0; i < theirs.length / 2; i++) {
      String name = twin.layout.names().get(i);
      int at = all.names().get(i).equals(name) ? i : all.names().indexOf(name);
      sum[2 * at] += theirs[2 * i];
      sum[2 * at + 1] += theirs[2 * i + 1];
    }
    return sum;
  }

  Sample with(List<Sample> others) {
    return new Sample(
        layout, sums, firstHalf, slices, ended, sketches, windows, survivors, events, warnings,
        others);
  }
}
