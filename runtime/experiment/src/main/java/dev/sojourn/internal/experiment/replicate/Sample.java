package dev.sojourn.internal.experiment.replicate;

import dev.sojourn.internal.experiment.measure.Layout;
import dev.sojourn.internal.experiment.measure.Sections;
import dev.sojourn.internal.experiment.measure.Survivors;
import dev.sojourn.internal.experiment.measure.Windows;
import dev.sojourn.internal.experiment.plan.Statistics;
import dev.sojourn.internal.experiment.rare.Repeat;
import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.experiment.stats.Sketch;
import dev.sojourn.internal.meter.Meter.Kind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one replication, or one antithetic pair, observed after its warm-up.
 *
 * @param sums the two sums of each metric, side by side
 * @param firstHalf the same up to the middle of the run; empty where no steady state is looked for
 * @param slices of the watched metrics; none where no steady state is looked for
 * @param ended whether the model ended by itself
 * @param repeat what splitting found for the rare metric, whose sums are those of this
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
    List<Sample> variants,
    @Nullable Repeat repeat)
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
        variants,
        repeat);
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

  /** This run's own value of each metric that is reported; NaN where it observed nothing. */
  Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int i = 0; i < layout.names().size(); i++) {
      String name = layout.names().get(i);
      if (!layout.hidden().contains(name)) {
        values.put(name, sums[2 * i + 1] > 0 ? sums[2 * i] / sums[2 * i + 1] : Double.NaN);
      }
      Sketch sketch = sketches.get(name);
      // A total has its quantiles over the replications, and none within one.
      boolean total = layout.kinds().get(i) == Kind.COUNT || layout.kinds().get(i) == Kind.FINAL;
      for (String statistic : layout.statistics().getOrDefault(name, List.of())) {
        if (sketch != null && !total && !statistic.equals(Statistics.HISTOGRAM)) {
          values.put(name + "." + statistic, Sections.value(sketch, statistic));
        }
      }
    }
    return values;
  }

  Sample with(List<Sample> others) {
    return new Sample(
        layout, sums, firstHalf, slices, ended, sketches, windows, survivors, events, warnings,
        others, repeat);
  }

  /** Puts the sums that splitting found in the place of those of the ordinary run. */
  Sample with(String metric, Repeat found) {
    int at = layout.names().indexOf(metric);
    sums[2 * at] = found.numerator();
    sums[2 * at + 1] = found.denominator();
    slices.remove(metric);
    return new Sample(
        layout,
        sums,
        firstHalf,
        slices,
        ended,
        sketches,
        windows,
        survivors,
        events + found.steps(),
        warnings,
        variants,
        found);
  }
}
