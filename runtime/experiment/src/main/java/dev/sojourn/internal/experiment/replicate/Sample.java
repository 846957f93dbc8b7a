package dev.sojourn.internal.experiment.replicate;

import dev.sojourn.internal.experiment.measure.Layout;
import dev.sojourn.internal.experiment.measure.Survivors;
import dev.sojourn.internal.experiment.measure.Track;
import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.experiment.stats.Sketch;
import dev.sojourn.internal.fault.ModelFault;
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
    Track track,
    Survivors survivors,
    long events,
    List<String> warnings,
    List<Sample> variants)
    implements Serializable {

  /** Adds the antithetic twin's observations to this sample's, which are changed in place. */
  Sample plus(Sample twin) {
    if (!layout.names().equals(twin.layout.names())) {
      throw new ModelFault(
          "the two runs of an antithetic pair have different metrics; size arrays of state without random numbers, or leave out --antithetic");
    }
    Arrays.setAll(sums, i -> sums[i] + twin.sums[i]);
    Arrays.setAll(firstHalf, i -> firstHalf[i] + twin.firstHalf[i]);
    twin.sketches.forEach(
        (metric, sketch) -> sketches.computeIfAbsent(metric, name -> new Sketch()).addAll(sketch));
    twin.slices.forEach((metric, pairs) -> slices.merge(metric, pairs, Pairs::plus));
    track.addAll(twin.track);
    survivors.addAll(twin.survivors);
    List<String> both = new ArrayList<>(warnings);
    both.addAll(twin.warnings);
    return new Sample(
        layout,
        sums,
        firstHalf,
        slices,
        ended || twin.ended,
        sketches,
        track,
        survivors,
        events + twin.events,
        both,
        variants);
  }

  Sample with(List<Sample> others) {
    return new Sample(
        layout, sums, firstHalf, slices, ended, sketches, track, survivors, events, warnings,
        others);
  }
}
