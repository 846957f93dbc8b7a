package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.random.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * The end of a turn at a station: who leaves, and who gets the server. The less of this the model's
 * code can see, the more of it is done in one step.
 */
final class Completions {
  private Completions() {}

  /** Returns the entity that is to take the route, if any is. */
  static <E extends AbstractEntity> @Nullable E finish(StationNode<E> station) {
    Sampler common = station.common;
    if (station.movesUp && common != null && station.servers.room() == 0) {
      if (station.bare != null && station.bare.canPop()) {
        return moveUp(station, station.bare, station.draw(common));
      } else if (hasNext(station, 0)) {
        return moveUp(station, station.poll());
      }
    }
    Request request = station.servers.endTurn();
    if (station.departures != null || station.gate != null || request.left > 0) {
      seeOff(station, request);
      return null;
    }
    return depart(station, request);
  }

  /** A departure and a start in one. The next in line takes over the request with the server. */
  private static <E extends AbstractEntity> E moveUp(
      StationNode<E> station, EntityLine line, double work) {
    double arrivedAt = line.firstArrival();
    AbstractEntity next = line.pop();
    Request request = station.servers.renew(work);
    E done = station.entityOf(request);
    station.ledger.turnOver(request, Entities.measuredAs(next), arrivedAt, station.now());
    request.standFor(next, arrivedAt);
    Entities.setStatus(done, Entities.LEAVING);
    return done;
  }

  /** The same for one that has a request of its own. */
  private static <E extends AbstractEntity> E moveUp(StationNode<E> station, Request next) {
    boolean resumes = next.started;
    Request done = station.servers.passOn(next, resumes ? next.left : station.draw(next));
    station.noteRank(next);
    if (resumes) {
      station.ledger.handOver(done, next.group, station.now());
    } else {
      station.ledger.turnOver(done, next.group, next.arrivedAt, station.now());
    }
    station.requests.close(done);
    Entities.setStatus(done.entity, Entities.LEAVING);
    return station.entityOf(done);
  }

  /** Where there may be another turn to come, a batch, or blocking. */
  private static <E extends AbstractEntity> void seeOff(StationNode<E> station, Request request) {
    if (request.left > 0) {
      station.requeue(request);
      station.dispatch(true);
    } else if (station.departures != null) {
      station.departures.send(request);
    } else {
      E entity = depart(station, request);
      if (entity != null) {
        station.route(entity);
      }
    }
    if (station.gate != null) {
      station.gate.open();
      station.gate.requireNoDeadlock();
    }
  }

  /** Null if a handler has sent the entity elsewhere. */
  private static <E extends AbstractEntity> @Nullable E depart(
      StationNode<E> station, Request request) {
    E entity = station.entityOf(request);
    if (station.handsOver && hasNext(station, 0)) {
      handOver(station, request);
    } else {
      vacate(station, request);
    }
    return Jobs.isLeaving(entity) ? entity : null;
  }

  /** Whether somebody waits, just so many servers are free, and nothing else is to be settled. */
  private static boolean hasNext(StationNode<?> station, int free) {
    return station.ledger.waiting > 0 && station.servers.room() == free && !station.disturbed;
  }

  /** A departure, and then a start that may run code of the model. */
  private static void handOver(StationNode<?> station, Request request) {
    Entities.setStatus(request.entity, Entities.LEAVING);
    Request next = request;
    if (station.bare != null && station.bare.canPop()) {
      double arrivedAt = station.bare.firstArrival();
      AbstractEntity entity = station.bare.pop();
      station.ledger.handOver(request, Entities.measuredAs(entity), station.now());
      request.standFor(entity, arrivedAt);
      request.started = false;
    } else {
      next = station.poll();
      station.noteRank(next);
      station.ledger.handOver(request, next.group, station.now());
      station.requests.close(request);
    }
    station.servers.startAlone(next, true);
  }

  /** Frees the server, lets the handlers see that, and then fills it if anybody waits. */
  private static void vacate(StationNode<?> station, Request done) {
    TimedPool servers = station.servers;
    Ledger ledger = station.ledger;
    servers.take(-1);
    ledger.move(done, -1, 0, -1);
    ledger.departed(done);
    station.dismiss(done, QueueEvent.DEPARTURE);
    if (hasNext(station, 1) && !servers.shares) {
      Request next = station.bare != null ? station.bare.poll() : station.poll();
      ledger.move(next, 0, -1, 1);
      station.occupy(next);
      servers.startAlone(next, true);
    } else if (ledger.waiting == 0 && servers.room() >= 0) {
      servers.retime();
    } else {
      station.dispatch(true);
    }
  }
}
