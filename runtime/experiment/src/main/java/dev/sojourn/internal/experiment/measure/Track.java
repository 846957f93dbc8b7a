package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Grid;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.meter.Meter.Kind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The sums of some metrics in consecutive windows of one replication, from time zero. */
public final class Track implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_CELLS = 1_000_000;
  private static final int DRAWN_WINDOWS = 200;

  final double[] ends;
  final String[] names;
  final double[][] readings;
  final boolean[] counts;
  private final int[] places;
  int filled;
  int runs = 1;
  private boolean over;

  private Track(Layout layout, int[] places, double[] ends) {
    if ((long) places.length * ends.length > MOST_CELLS) {
      throw new BadInput(
          "transient means of "
              + places.length
              + " metrics in "
              + ends.length
              + " windows are more than the million allowed; choose a few with --metrics, or lengthen the window");
    }
    this.places = places;
    this.ends = ends;
    names = new String[places.length];
    counts = new boolean[places.length];
    for (int i = 0; i < places.length; i++) {
      names[i] = layout.names().get(places[i]);
      counts[i] = layout.kinds().get(places[i]) == Kind.COUNT;
    }
    readings = new double[ends.length][2 * places.length];
  }

  /** The track that the measures ask for, which may have no windows. */
  public static Track of(Layout layout, Measures measures, double until) {
    if (measures.window() > 0) {
      Grid grid = new Grid(measures.window());
      double[] ends = new double[(int) Math.rint(grid.ceiling(until) / measures.window())];
      Arrays.setAll(ends, i -> Math.min(until, grid.time(i + 1.0)));
      return new Track(layout, layout.timed(), ends);
    }
    return measures.curves() && until < Clock.NEVER
        ? even(layout, layout.telling(measures.targets()), until, DRAWN_WINDOWS)
        : new Track(layout, new int[0], new double[0]);
  }

  /** Equal windows of the metrics at some places. */
  public static Track even(Layout layout, int[] places, double until, int windows) {
    double[] ends = new double[windows];
    Arrays.setAll(ends, i -> i + 1 == windows ? until : until * (i + 1) / windows);
    return new Track(layout, places, ends);
  }

  /** The sums of one metric in each window from the given one on. */
  Pairs pairs(int metric, int from) {
    List<double[]> all = new ArrayList<>(List.of(new double[2 * names.length]));
    all.addAll(Arrays.asList(readings).subList(0, filled));
    return Pairs.between(all, metric).part(Math.min(from, filled), filled);
  }

  /** Adds the track of an antithetic twin. A run that has ended keeps its last reading. */
  public void addAll(Track twin) {
    int longer = Math.max(filled, twin.filled);
    for (int w = longer - 1; w >= 0; w--) {
      double[] own = readings[Math.min(w, filled - 1)];
      double[] other = twin.readings[Math.min(w, twin.filled - 1)];
      Arrays.setAll(readings[w], i -> own[i] + other[i]);
    }
    filled = longer;
    runs += twin.runs;
  }

  /** Advances a replication, with a reading at each window's end. False once the run is over. */
  public boolean advance(Replication run, Probe probe, double time) {
    while (!over && filled < ends.length && ends[filled] <= time) {
      over = !run.advance(ends[filled]);
      for (int i = 0; i < places.length; i++) {
        probe.read(places[i], readings[filled], 2 * i);
      }
      filled++;
    }
    return run.advance(time);
  }
}
