package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.stats.Sketch;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Meter.Kind;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Gathers the distribution of one metric: its observations, or the time spent at each value. */
final class Tap implements DoubleConsumer {
  private final @Nullable Kernel clock;
  private Sketch sketch = new Sketch();
  private double value = Double.NaN;
  private double since;

  Tap(Meter meter, Kernel kernel) {
    clock = meter.kind() == Kind.TIME_AVERAGE ? kernel : null;
  }

  @Override
  public void accept(double next) {
    if (clock == null) {
      sketch.add(next, 1);
    } else {
      sketch.add(value, clock.now() - since);
      value = next;
      since = clock.now();
    }
  }

  /** What has been gathered since the last call. */
  Sketch take() {
    if (clock != null) {
      accept(value);
    }
    Sketch taken = sketch;
    sketch = new Sketch();
    return taken;
  }
}
