package dev.sojourn.internal.process;

import dev.sojourn.internal.meter.Series;
import org.jspecify.annotations.Nullable;

/** Those who wait for one supply: for a signal, for items or an amount, or for room. */
final class SupplyLine<W extends Wait<?>> {
  final WaitList<W> waits = new WaitList<>();
  final Suppliers suppliers = new Suppliers();
  private final SupplyMeters meters;
  private final Series durations;

  SupplyLine(SupplyMeters meters, Series durations) {
    this.meters = meters;
    this.durations = durations;
  }

  int size() {
    return waits.size();
  }

  @Nullable W first() {
    return waits.first();
  }

  void join(W wait) {
    waits.add(wait);
    meters.addWaiting(1);
  }

  void leave(W wait) {
    waits.remove(wait);
    meters.addWaiting(-1);
  }

  /** Takes out a wait that has come about. The caller completes it. */
  void serve(W wait) {
    leave(wait);
    record(wait);
  }

  /** Records the length of a wait that has come about. */
  void record(W wait) {
    durations.record(wait.scheduler.kernel.now() - wait.since);
  }

  /** Notes a supply by a process, or by other code if that is null. The first stock is none. */
  void supplied(@Nullable SimProcess by) {
    if (by != null || meters.path.kernel().firing() != null) {
      suppliers.supplied(by);
    }
  }
}
