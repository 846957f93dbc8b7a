package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Doing;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Where among the stations an entity is, in words. It is looked up between events, so that stations
 * need not tell anyone.
 *
 * @param arrival tells apart two stays at one station
 */
public record Whereabouts(String deed, Doing doing, long arrival) {
  /** Null if it is at no station. */
  public static @Nullable Whereabouts of(Kernel kernel, AbstractEntity entity) {
    RequestTable requests = RequestTable.of(kernel);
    Request request = Jobs.requestOf(requests, entity);
    if (request == null) {
      boolean isInside = Entities.status(entity) == Entities.INSIDE;
      return isInside ? new Whereabouts("is in a fork or a merged batch", Doing.WAITING, 0) : null;
    }
    Request first = request.state == Request.BATCHED ? request.details().leader : request;
    String at = " at " + requests.stationOf(request).name();
    return switch (first == null ? Request.SERVED : first.state) {
      case Request.WAITING -> new Whereabouts("waits" + at, Doing.WAITING, request.ticket);
      case Request.PREEMPTED -> new Whereabouts("is preempted" + at, Doing.STALLED, request.ticket);
      case Request.BLOCKED -> new Whereabouts("is blocked" + at, Doing.STALLED, request.ticket);
      default -> new Whereabouts("is in service" + at, Doing.WORKING, request.ticket);
    };
  }

  /** Such as " at teller", for an entity that has just been lost; empty if that is not known. */
  public static String last(Kernel kernel, AbstractEntity entity) {
    RequestTable requests = RequestTable.of(kernel);
    Request last = requests.lastOf(entity);
    return last == null ? "" : " at " + requests.stationOf(last).name();
  }
}
