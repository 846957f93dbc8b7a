package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.stats.Sketch;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Gathers the distribution of one metric: its observations, or the time spent at each value. */
final class Tap implements DoubleConsumer {
  private static final int KEPT_AT_EACH_RATE = 1 << 14;

  private final @Nullable Kernel clock;
  private final boolean thinned;
  private Sketch sketch = new Sketch();
  private double value = Double.NaN;
  private double since;
  private long lot;
  private long oneIn = 1;

  /** A {@code thinned} tap is for a picture only, and keeps a shrinking sample of a long run. */
  Tap(Meter meter, Kernel kernel, boolean thinned) {
    this.thinned = thinned;
    clock = meter.kind() == Kind.TIME_AVERAGE ? kernel : null;
  }

  @Override
  public void accept(double next) {
    if (clock == null) {
      add(next, 1);
    } else {
      add(value, clock.now() - since);
      value = next;
      since = clock.now();
    }
  }

  private void add(double x, double weight) {
    if (!thinned) {
      sketch.add(x, weight);
      return;
    }
    // By lot and not by turn: every second size of a queue is even.
    lot = lot * 6364136223846793005L + 1442695040888963407L;
    if (((lot >>> 32) & (oneIn - 1)) == 0) {
      sketch.add(x, weight * (double) oneIn);
      oneIn = 1L << (sketch.count() / KEPT_AT_EACH_RATE);
    }
  }

  /** What has been gathered since the last call. */
  Sketch take() {
    if (clock != null) {
      accept(value);
    }
    Sketch taken = sketch;
    sketch = taken.successor();
    oneIn = 1;
    return taken;
  }
}
