package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.stats.Sketch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The single values of one metric, from its own meter or from those of all the copies that it
 * pools.
 */
final class Gathering {
  private static final int KEPT_AT_EACH_RATE = 1 << 14;
  private static final int LONGEST_BATCH = 512;

  private final List<Feed> feeds = new ArrayList<>();
  private final boolean thinned;
  private final double[] bounds;
  private final double[] within;
  private @Nullable Sketch sketch;
  private @Nullable WindowValues windows;

  /** Values, each followed by its weight. In a batch their cache misses overlap. */
  private double[] batch = new double[2];

  private int held;
  private long lot;
  private long oneIn = 1;

  /**
   * Gathers what some statistics need.
   *
   * @param bounds of the shares to count exactly; the last is infinite, and so counts everything
   * @param sketched whether more than shares is asked for
   * @param thinned whether it is for a picture only, and keeps a shrinking sample of a long run
   */
  Gathering(double[] bounds, boolean sketched, boolean thinned) {
    this.thinned = thinned;
    this.bounds = bounds;
    within = new double[bounds.length];
    sketch = sketched ? new Sketch() : null;
  }

  void drawFrom(Feed feed) {
    feeds.add(feed);
    feed.add(this);
  }

  void keep(WindowValues byWindow) {
    windows = byWindow;
  }

  @Nullable WindowValues windows() {
    return windows;
  }

  void add(double x, double weight) {
    if (windows != null) {
      windows.add(x, weight);
    }
    int at = held;
    batch[at] = x;
    batch[at + 1] = weight;
    held = at + 2;
    if (held == batch.length) {
      drain();
      batch = batch.length < LONGEST_BATCH ? new double[2 * batch.length] : batch;
    }
  }

  private void drain() {
    for (int i = 0; i < bounds.length; i++) {
      double sum = within[i];
      for (int at = 0; at < held; at += 2) {
        sum += batch[at] <= bounds[i] ? batch[at + 1] : 0;
      }
      within[i] = sum;
    }
    if (sketch != null && !thinned) {
      sketch.addAll(batch, held);
    }
    for (int at = 0; sketch != null && thinned && at < held; at += 2) {
      // By lot and not by turn: every second size of a queue is even.
      lot = lot * 6364136223846793005L + 1442695040888963407L;
      if (((lot >>> 32) & (oneIn - 1)) == 0) {
        sketch.add(batch[at], batch[at + 1] * (double) oneIn);
        oneIn = 1L << (sketch.count() / KEPT_AT_EACH_RATE);
      }
    }
    held = 0;
  }

  /** The weight so far of the values up to one of the bounds. */
  double within(double bound) {
    drain();
    int at = 0;
    while (bounds[at] != bound) {
      at++;
    }
    double sum = within[at];
    for (Feed feed : feeds) {
      sum += feed.pending(bound);
    }
    return sum;
  }

  void flush() {
    for (Feed feed : feeds) {
      feed.flush();
    }
    drain();
  }

  /** The distribution since the last call; null if none is kept. */
  @Nullable Sketch take() {
    flush();
    Sketch taken = sketch;
    sketch = taken == null ? null : taken.successor();
    oneIn = 1;
    return taken;
  }
}
