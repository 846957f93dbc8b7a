package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.station.StationNode;

/** A wait for the entity to come back from the stations. */
final class Visit extends Wait {
  private final StationNode<AbstractEntity> station;
  private boolean admitting = true;
  private boolean over;

  Visit(SimProcess process, StationNode<AbstractEntity> station) {
    super(process);
    this.station = station;
  }

  void go() {
    process.awaited = this;
    process.scheduler.callbacks++;
    try {
      station.admit(process.entity);
    } finally {
      process.scheduler.callbacks--;
      process.awaited = null;
    }
    admitting = false;
    if (!over) {
      process.scheduler.visits.add(this);
      process.await(this, FOR_EVER);
    }
  }

  void end(boolean served) {
    over = true;
    if (admitting) {
      process.succeeded = served;
    } else {
      withdraw();
      process.wake(served);
    }
  }

  @Override
  void withdraw() {
    process.scheduler.visits.remove(this);
  }

  @Override
  boolean isInterruptible() {
    return false;
  }

  @Override
  String describe() {
    return "the end of its visit to " + station.name();
  }
}
