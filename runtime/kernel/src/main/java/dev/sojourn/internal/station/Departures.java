package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Kernel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sees off the served entities of a station that has batches, or that can be blocked. */
final class Departures<E extends AbstractEntity> {
  private final StationNode<E> station;
  private final Kernel kernel;
  private final QueueRules rules;

  /** 1 where an entity that cannot leave keeps its server from others, and else 0. */
  private final int held;

  /** The members of a batch whose turn to be sent on has yet to come. */
  private final Deque<Request> unsent = new ArrayDeque<>(0);

  Departures(StationNode<E> station) {
    this.station = station;
    kernel = station.path().kernel();
    rules = station.rules;
    held = rules.policy.shares() ? 0 : 1;
  }

  /** Deals with a service that has just ended. */
  void send(Request first) {
    if (held == 0) {
      station.pool.take(-1);
      station.ledger.move(first, 0, 0, -1);
    }
    if (rules.merges) {
      Bundle.tie(kernel, first);
    }
    if (rules.merges || first.mate() == null) {
      offer(first);
    } else {
      List<Request> batch = Batches.dissolve(first);
      batch.forEach(member -> member.details().batch = batch);
      unsent.addAll(batch);
      while (!unsent.isEmpty()) {
        offer(unsent.remove());
      }
      shareServer(batch);
    }
    station.dispatch(false);
  }

  /** Puts back a saved entity that waits for room at {@code next}. */
  void restore(Request request, Gate next) {
    station.pool.take(held);
    station.ledger.move(request, 1, 0, held);
    gate().block(request, next);
  }

  /** Those who are served and still here. */
  List<Request> held() {
    List<Request> all = new ArrayList<>(unsent);
    if (station.gate != null) {
      station.gate.outgoing.forEach(first -> all.addAll(first.members()));
    }
    return all;
  }

  /** Moves on an entity that was blocked, now that there is room for it. */
  @SuppressWarnings("unchecked") // Its own route chose that station.
  void release(Request request, StationNode<?> to) {
    List<Request> batch = request.details().batch;
    leave(request, (StationNode<? super E>) to, false);
    shareServer(batch);
  }

  /** Takes out a blocked entity, with any that it carries. */
  void abort(Request request) {
    List<Request> batch = request.details().batch;
    gate().unblock(request);
    discard(request);
    shareServer(batch);
  }

  private void offer(Request request) {
    boolean chooses = rules.mayBeBlocked && !request.isAborted();
    StationNode<? super E> to = chooses ? station.next(station.entityOf(request)) : null;
    Gate guard = Gate.guarding(to);
    if (request.isAborted()) {
      discard(request);
    } else if (guard != null && to != station && guard.isShut()) {
      // An entity that comes straight back keeps the place that it has, and is never blocked.
      gate().block(request, guard);
    } else {
      leave(request, to, true);
    }
  }

  private void leave(Request request, @Nullable StationNode<? super E> to, boolean again) {
    Gate guard = Gate.guarding(to);
    if (guard != null) {
      guard.promised++;
    }
    E entity = station.entityOf(request);
    vacate(request);
    station.ledger.departed(request);
    if (request.mate() == null) {
      station.dismiss(request, QueueEvent.DEPARTURE);
    } else {
      dismissMerged(request);
    }
    station.dispatch(again);
    if (!Jobs.isLeaving(entity)) {
      if (guard != null) {
        guard.promised--;
        guard.open();
      }
    } else if (to != null && guard != null) {
      Screening.enter(to, entity, true);
    } else if (rules.mayBeBlocked) {
      Jobs.forward(kernel, entity, to);
    } else {
      station.route(entity);
    }
  }

  private void discard(Request aborted) {
    vacate(aborted);
    Batches.dissolve(aborted).forEach(station.requests::close);
  }

  private void dismissMerged(Request first) {
    List<E> carried = new ArrayList<>();
    for (Request member : Batches.dissolve(first)) {
      if (member != first) {
        carried.add(station.entityOf(member));
        Entities.setRequest(member.entity, Request.NONE);
        station.ledger.departed(member);
        station.requests.close(member);
      }
    }
    station.dismiss(first, QueueEvent.DEPARTURE);
    carried.forEach(entity -> station.handle(QueueEvent.DEPARTURE, entity));
  }

  /** The last of a batch to go frees the server. */
  private void vacate(Request request) {
    List<Request> batch = request.details().batch;
    if (batch != null) {
      batch.remove(request);
      request.details().batch = null;
    }
    station.pool.take(batch == null || batch.isEmpty() ? -held : 0);
    station.ledger.moveAll(request, -1, 0, -held);
  }

  /** The blocked members of a batch account for the whole server between them. */
  private void shareServer(@Nullable List<Request> batch) {
    if (batch != null) {
      batch.forEach(member -> station.ledger.setShare(member, 1.0 / batch.size()));
    }
  }

  private Gate gate() {
    return Objects.requireNonNull(station.gate);
  }
}
