package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import java.util.List;

/** An arrival at a station that splits or joins it, shows it to the model, or may block it. */
final class Screening {
  private Screening() {}

  static <E extends AbstractEntity> void admit(StationNode<E> station, E entity) {
    QueueRules rules = station.rules;
    if (!rules.splits && !rules.joins) {
      enter(station, entity, false);
      return;
    }
    for (E member : rules.splits ? Bundle.untie(entity, station) : List.of(entity)) {
      if (!rules.joins || !Fork.join(member, station)) {
        enter(station, member, false);
      }
    }
  }

  /** One entity comes in; {@code expected} if a place has been kept for it. */
  static <E extends AbstractEntity> void enter(StationNode<E> station, E entity, boolean expected) {
    Request request = station.take(entity);
    station.ledger.arrived(request.group);
    station.handle(QueueEvent.ARRIVAL, entity);
    boolean refuses = station.rules.balks && !request.isAborted() && station.balk(entity);
    Gate gate = station.gate;
    boolean hasRoom = gate == null ? station.size() < station.capacity() : gate.admits(expected);
    if (refuses || request.isAborted()) {
      station.ledger.balks += refuses ? 1 : 0;
      station.lose(request, QueueEvent.DROP);
    } else if (hasRoom && station.queuesBare()) {
      station.requests.close(request);
      station.queue(entity, request.group);
    } else {
      station.admit(request, hasRoom);
    }
    if (gate != null) {
      gate.open();
    }
  }
}
