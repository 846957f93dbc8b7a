package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.TimeAverage;
import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import dev.sojourn.internal.meter.Series;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The name and the metrics of a signal, a store or a container. */
final class SupplyMeters implements Metered {
  final ComponentPath path;
  final Series waits;
  final Series putWaits;

  /** A signal's firings count as puts. */
  long puts;

  long takes;
  private final TimeAverage waiting = new TimeAverage(0);
  private final TimeAverage content = new TimeAverage(0);
  private final @Nullable String contentName;

  /** A signal has no content. */
  SupplyMeters(ComponentPath path, @Nullable String contentName) {
    this.path = path;
    this.contentName = contentName;
    waits = new Series(path.nameOf("wait"));
    putWaits = new Series(path.nameOf("putWait"));
  }

  void addWaiting(int change) {
    waiting.set(waiting.value() + change, path.kernel().now());
  }

  double content() {
    return content.value();
  }

  void setContent(double amount) {
    content.set(amount, path.kernel().now());
  }

  @Override
  public void addMeters(List<Meter> meters) {
    meters.add(
        Meter.count(path.nameOf(contentName == null ? "count" : "puts"), () -> (double) puts));
    if (contentName != null) {
      meters.add(Meter.count(path.nameOf("takes"), () -> (double) takes));
      meters.add(content.meter(path.nameOf(contentName), path.kernel()));
    }
    waits.addMeters(meters);
    meters.add(waiting.meter(path.nameOf("waiting"), path.kernel()));
    if (contentName != null) {
      putWaits.addMeters(meters);
    }
  }

  @Override
  public void addGauges(List<Gauge> gauges) {
    if (contentName != null) {
      gauges.add(new Gauge(path.name(), content::value));
    }
  }
}
