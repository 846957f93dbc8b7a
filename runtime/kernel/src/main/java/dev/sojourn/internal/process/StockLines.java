package dev.sojourn.internal.process;

import org.jspecify.annotations.Nullable;

/** The two lines of a store or a container: a put supplies the one, and a take the other. */
final class StockLines<P extends Wait<?>, T extends Wait<?>> {
  final SupplyLine<P> putters;
  final SupplyLine<T> takers;
  private final SupplyMeters meters;

  StockLines(SupplyMeters meters) {
    this.meters = meters;
    putters = new SupplyLine<>(meters, meters.putWaits);
    takers = new SupplyLine<>(meters, meters.waits);
  }

  int waiting() {
    return putters.size() + takers.size();
  }

  void countPut(@Nullable SimProcess by) {
    meters.puts++;
    takers.supplied(by);
    putters.suppliers.taken(by);
  }

  void countTake(@Nullable SimProcess by) {
    meters.takes++;
    putters.supplied(by);
    takers.suppliers.taken(by);
  }
}
