package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.station.Jobs;
import dev.sojourn.internal.station.StationNode;

/** A wait for the entity to come back from the stations. */
final class Visit extends Wait<Void> {
  private final AbstractEntity entity;
  private final StationNode<AbstractEntity> station;

  private Visit(SimProcess process, StationNode<AbstractEntity> station) {
    super(process.scheduler, process);
    entity = process.entity;
    this.station = station;
  }

  static boolean make(SimProcess process, StationNode<AbstractEntity> station) {
    Jobs.take(process.entity, "sent to " + station.name());
    Visit visit = new Visit(process, station);
    // The station may hand the entity back before it returns.
    process.awaited = visit;
    process.scheduler.kernel.enterCallback();
    try {
      station.admit(process.entity);
    } finally {
      process.scheduler.kernel.leaveCallback();
    }
    return process.await(visit, FOR_EVER);
  }

  @Override
  void withdraw() {
    Jobs.abort(scheduler.kernel, entity);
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
