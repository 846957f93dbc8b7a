package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.station.Node;

/** A wait for the entity to come back from the stations. */
final class Visit extends Wait {
  private final Node<AbstractEntity> station;
  private boolean admitting = true;
  private boolean over;

  Visit(Life life, Node<AbstractEntity> station) {
    super(life);
    this.station = station;
  }

  void go() {
    life.awaited = this;
    life.scheduler.callbacks++;
    try {
      station.admit(life.actor);
    } finally {
      life.scheduler.callbacks--;
      life.awaited = null;
    }
    admitting = false;
    if (!over) {
      life.scheduler.visits.add(this);
      life.await(this, FOR_EVER);
    }
  }

  void end(boolean served) {
    over = true;
    if (admitting) {
      life.succeeded = served;
    } else {
      withdraw();
      life.wake(served);
    }
  }

  @Override
  void withdraw() {
    life.scheduler.visits.remove(this);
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
