package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.TimeAverage;
import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Series;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stores and containers share: a content, with a line to put and a line to take. */
abstract class Depot<W extends Wait> extends Place {
  final Line<W> putters = new Line<>();
  final Line<W> takers = new Line<>();
  final TimeAverage content = new TimeAverage(0);
  final Series putWaits;
  final String putting;
  final String taking;
  final Suppliers ofContent = new Suppliers(scheduler);
  final Suppliers ofRoom = new Suppliers(scheduler);
  private long puts;
  private long takes;
  private final String contentName;

  Depot(Scheduler scheduler, ComponentPath path, String contentName) {
    super(scheduler, path);
    this.contentName = contentName;
    putWaits = new Series(path.nameOf("putWait"));
    putting = path.nameOf("put");
    taking = path.nameOf("take");
  }

  /** Counts a put or a take, by a process or by other code. */
  final void count(boolean put, @Nullable SimProcess by) {
    puts += put ? 1 : 0;
    takes += put ? 0 : 1;
    (put ? ofContent : ofRoom).supplied(by);
    (put ? ofRoom : ofContent).taken(by);
  }

  @Override
  public final void addWaits(List<Wait> all) {
    all.addAll(putters.toList());
    all.addAll(takers.toList());
  }

  @Override
  public final void addMeters(List<Meter> meters) {
    meters.add(Meter.count(path.nameOf("puts"), () -> (double) puts));
    meters.add(Meter.count(path.nameOf("takes"), () -> (double) takes));
    meters.add(content.meter(path.nameOf(contentName), kernel));
    super.addMeters(meters);
    putWaits.addMeters(meters);
  }

  @Override
  public final void addGauges(List<Gauge> gauges) {
    gauges.add(new Gauge(path.name(), content::value));
  }
}
