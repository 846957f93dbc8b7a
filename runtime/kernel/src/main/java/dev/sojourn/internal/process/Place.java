package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.TimeAverage;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import dev.sojourn.internal.meter.Series;
import java.util.List;

/** What signals, stores and containers share: a name, and the count of those who wait. */
abstract class Place implements Waitable, Metered {
  final ComponentPath path;
  final Scheduler scheduler;
  final Kernel kernel;
  final Series waits;
  private final TimeAverage waiting = new TimeAverage(0);

  Place(Scheduler scheduler, ComponentPath path) {
    this.path = path;
    this.scheduler = scheduler;
    kernel = path.kernel();
    waits = new Series(path.nameOf("wait"));
    scheduler.waitables.add(this);
    kernel.measure(this);
  }

  /** How many processes wait here. */
  public final int waiting() {
    return (int) waiting.value();
  }

  final <W extends Wait> void enter(Line<W> line, W wait, double timeout) {
    line.add(wait);
    waiting.set(waiting.value() + 1, kernel.now());
    wait.process.await(wait, timeout);
  }

  final <W extends Wait> void leave(Line<W> line, W wait) {
    line.remove(wait);
    waiting.set(waiting.value() - 1, kernel.now());
  }

  /** Ends a wait with success, and records how long it took. */
  final <W extends Wait> void serve(Line<W> line, W wait, Series durations) {
    leave(line, wait);
    durations.record(kernel.now() - wait.since);
    wait.process.wake(true);
  }

  @Override
  public void addMeters(List<Meter> meters) {
    waits.addMeters(meters);
    meters.add(waiting.meter(path.nameOf("waiting"), kernel));
  }
}
