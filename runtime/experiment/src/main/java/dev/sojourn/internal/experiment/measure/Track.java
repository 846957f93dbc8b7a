package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.plan.Measures;
import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Grid;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Advances a replication, with a reading at the end of each of its windows of time. */
public final class Track {
  private static final int MOST_CELLS = 1_000_000;
  private static final int DRAWN_WINDOWS = 200;

  private final Replication run;
  private final MeterReader reader;
  private final double until;

  /** Null for windows that divide the horizon evenly. */
  private final @Nullable Grid grid;

  private final int windows;
  private final List<double[]> readings = new ArrayList<>();
  private Layout layout;
  private int[] places;
  private boolean over;

  private Track(
      Replication run,
      MeterReader reader,
      int[] places,
      double until,
      @Nullable Grid grid,
      int windows) {
    this.run = run;
    this.reader = reader;
    this.places = places;
    this.until = until;
    this.grid = grid;
    this.windows = windows;
    layout = reader.layout();
    readings.add(new double[2 * places.length]);
    requireFew(until < Clock.NEVER ? windows : 0);
  }

  /** The track that the measures ask for, which may have no windows. */
  public static Track of(Replication run, MeterReader reader, Measures measures, double until) {
    if (measures.window() > 0) {
      Grid grid = new Grid(measures.window());
      int windows =
          until < Clock.NEVER
              ? (int) Math.rint(grid.ceiling(until) / measures.window())
              : Integer.MAX_VALUE;
      return new Track(run, reader, reader.layout().timed(), until, grid, windows);
    }
    boolean drawn = measures.curves() && until < Clock.NEVER;
    return even(
        run,
        reader,
        drawn ? reader.layout().telling(measures.targets()) : new int[0],
        until,
        drawn ? DRAWN_WINDOWS : 0);
  }

  /** Equal windows of the metrics at some places. */
  static Track even(Replication run, MeterReader reader, int[] places, double until, int windows) {
    return new Track(run, reader, places, until, null, windows);
  }

  /** False once the run is over. */
  public boolean advance(double time) {
    while (!over && filled() < windows && end(filled()) <= time) {
      over = !run.advance(end(filled()));
      if (grid != null) {
        reader.flush();
        takeInNewMetrics();
        requireFew(filled() + 1);
      }
      readings.add(reader.read(places));
    }
    return run.advance(time);
  }

  /** What the windows held. Ask once the run is over. */
  public Windows windows() {
    List<Double> ends = new ArrayList<>();
    for (int w = 0; w < (until < Clock.NEVER ? windows : filled()); w++) {
      ends.add(end(w));
    }
    Windows all =
        new Windows(ends, new LinkedHashMap<>(), new HashSet<>(), new LinkedHashMap<>(), 1);
    for (int i = 0; i < places.length; i++) {
      String name = layout.names().get(places[i]);
      all.sums().put(name, Pairs.between(readings, i));
      if (layout.kinds().get(places[i]) == Kind.COUNT) {
        all.counts().add(name);
      }
    }
    reader.fill(all);
    return all;
  }

  private int filled() {
    return readings.size() - 1;
  }

  private double end(int window) {
    if (grid != null) {
      return Math.min(until, grid.time(window + 1.0));
    }
    return window + 1 == windows ? until : until * (window + 1) / windows;
  }

  private void takeInNewMetrics() {
    if (reader.layout().names().size() > layout.names().size()) {
      int known = 2 * layout.names().size();
      int had = 2 * places.length;
      layout = reader.layout();
      places = layout.timed();
      for (int w = 0; w < readings.size(); w++) {
        double[] reading =
            MeterReader.pick(reader.padded(new double[known], w == 0 ? 0 : end(w - 1)), places);
        System.arraycopy(readings.get(w), 0, reading, 0, had);
        readings.set(w, reading);
      }
    }
  }

  private void requireFew(int count) {
    if ((long) places.length * count > MOST_CELLS) {
      throw new BadInput(
          "transient means of "
              + places.length
              + " metrics in "
              + count
              + " windows are more than the million allowed; choose a few with --metrics, or lengthen the window");
    } else if (count > Measures.MOST_WINDOWS) {
      throw new BadInput(
          "the run lasts more than "
              + Measures.MOST_WINDOWS
              + " transient windows; give --transient a longer one");
    }
  }
}
