package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;

/**
 * The four everyday steps of a station that never preempts, blocks or batches: to wait, to start at
 * once, to leave, and to hand over a server. They move the same line, pool and meters as {@link
 * Node} does, but ask nothing whose answer is known, which halves the time of a plain queue. What
 * needs a rule, such as a full station or overtime, goes the long way.
 */
final class ShortCuts {
  private ShortCuts() {}

  /** Takes in an arrival; false if that needs more thought. */
  static <E extends AbstractEntity> boolean arrive(StationNode<E> station, E entity) {
    Ledger ledger = station.ledger;
    boolean waits = station.pool.room() <= 0;
    if (ledger.size() >= station.capacity()
        || (!waits && (ledger.waiting > 0 || station.dispatching))) {
      return false;
    }
    Request request = station.take(entity);
    ledger.arrived(request);
    request.ticket = station.requests.nextTicket();
    double endurance = station.endurance(request);
    if (waits) {
      ledger.move(request, 1, 1, 0);
      station.line.join(request, endurance);
    } else {
      ledger.move(request, 1, 0, 1);
      start(station, request, false);
    }
    return true;
  }

  /** Ends the service that is due, and returns its entity. */
  static <E extends AbstractEntity> E depart(StationNode<E> station) {
    Ledger ledger = station.ledger;
    TimedPool servers = station.servers;
    Request done = servers.endTurn();
    E entity = station.entityOf(done);
    if (ledger.waiting > 0 && station.handsOver && servers.room() == 0) {
      Request next = station.line.poll();
      if (station.startsUnseen(next)) {
        ledger.turnOver(done, next, servers.kernel.now());
        station.requests.close(done);
        Entities.setStatus(entity, Entities.LEAVING);
        servers.startPlainly(next, station.draw(next), true);
      } else {
        station.handOver(done, next);
      }
      return entity;
    }
    station.vacate(done);
    // Any other change would have been settled when it was made, so only this server can be free.
    if (ledger.waiting > 0 && servers.room() > 0) {
      Request next = station.line.poll();
      ledger.move(next, 0, -1, 1);
      start(station, next, true);
    } else {
      servers.retime(1);
    }
    return entity;
  }

  private static void start(StationNode<?> station, Request request, boolean again) {
    station.servers.take(1);
    if (station.startsUnseen(request)) {
      station.ledger.started(request);
      station.servers.startPlainly(request, station.draw(request), again);
    } else {
      station.startAlone(request, again);
    }
  }
}
