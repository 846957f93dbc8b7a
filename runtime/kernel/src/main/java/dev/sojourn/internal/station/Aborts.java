package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import java.util.List;
import java.util.Objects;

/** Takes an entity out of a station wherever it is. It counts as neither served nor lost. */
final class Aborts {
  private Aborts() {}

  static void abort(StationNode<?> station, Request request) {
    request.details().aborted = true;
    Request first =
        request.state == Request.BATCHED
            ? Objects.requireNonNull(request.details().leader)
            : request;
    if (first.state == Request.IN_TRANSIT) {
      station.servers.sweepAfterStart();
    } else {
      sweep(station, first);
      station.settle();
    }
  }

  /** Takes out an entity that waits alone, and leaves it free; false if it does not. */
  static boolean withdraw(StationNode<?> station, AbstractEntity entity) {
    Request request = Jobs.requestOf(station.requests, entity);
    if (request == null
        || request.node != station.number
        || (request.state != Request.WAITING && request.state != Request.PREEMPTED)
        || request.mate() != null) {
      return false;
    }
    station.takeOut(request);
    station.requests.close(request);
    Entities.setStatus(entity, Entities.FREE);
    if (station.gate != null) {
      station.gate.open();
    }
    return true;
  }

  /** Takes the aborted members out of a batch, or a request that is alone out of the station. */
  static void sweep(StationNode<?> station, Request first) {
    List<Request> members = first.members();
    List<Request> staying = members.stream().filter(member -> !member.isAborted()).toList();
    if (staying.size() == members.size()) {
      return;
    }
    if (first.state == Request.BLOCKED && first.isAborted()) {
      Objects.requireNonNull(station.departures).abort(first);
      return;
    }
    if (staying.isEmpty()) {
      station.takeOut(first);
      Batches.dissolve(first).forEach(station.requests::close);
      return;
    }
    boolean waits = first.state == Request.PREEMPTED;
    int waiting = waits ? 1 : 0;
    int served = waits ? 0 : 1;
    station.ledger.moveAll(first, -1, -waiting, -served);
    // The first request stands for the service, so the entities move up and the last requests go.
    for (int i = 0; i < members.size(); i++) {
      Request request = members.get(i);
      request.details().mate = i + 1 < staying.size() ? members.get(i + 1) : null;
      if (i < staying.size()) {
        takeOver(request, staying.get(i), 1.0 / staying.size());
      } else {
        request.state = Request.IN_TRANSIT;
        station.requests.close(request);
      }
    }
    station.ledger.moveAll(first, 1, waiting, served);
  }

  private static void takeOver(Request request, Request from, double share) {
    if (Entities.request(from.entity) == from.id) {
      Entities.setRequest(from.entity, request.id);
    }
    request.entity = from.entity;
    request.arrivedAt = from.arrivedAt;
    request.group = from.group;
    request.details().share = share;
    request.details().aborted = false;
  }
}
