package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.random.Law;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a station holds, as the solver saves and restores it. Restoring runs no handler and counts
 * nothing. Batches are left out.
 */
@SuppressWarnings("unchecked") // An entity that is put back is a copy of one saved from here.
public final class Contents<E extends AbstractEntity> {
  private final StationNode<E> station;

  /** Where an entity that is not blocked stands. */
  public enum Status {
    SERVED,
    PAUSED,
    WAITING
  }

  /**
   * One entity.
   *
   * @param order its rank in a line by priority
   * @param residual the work left; for one that awaits its first service, the patience left
   */
  public record Position(
      AbstractEntity entity, Status status, double order, double residual, double arrivedAt) {}

  /** A served entity that stays at {@code from} until there is room here. */
  public record Blocked(AbstractEntity entity, Node<?> from, double arrivedAt) {}

  public Contents(StationNode<E> station) {
    this.station = station;
  }

  public QueueRules rules() {
    return station.rules;
  }

  /** The law of an entity's service; null where a method gives it. */
  public @Nullable Law lawOf(AbstractEntity entity) {
    return station.lawOf((E) entity);
  }

  /** The names under which an entity's times are recorded here. */
  public List<String> owners(AbstractEntity entity) {
    int group = station.classOf((E) entity);
    return group < 0
        ? List.of(station.name())
        : List.of(station.name(), station.path().nameOf(station.rules.classes.get(group)));
  }

  /** The clock of those who may give up, if any may. */
  public @Nullable Clock patience() {
    return station.line.patience;
  }

  /** The number of servers, or during a breakdown the number that the repair brings back. */
  public int servers() {
    return station.roster.rostered();
  }

  /** The speed at which each service runs down. */
  public double speed() {
    return station.servers.speed();
  }

  /** Whether others may have to wait to enter. */
  public boolean blocks() {
    return station.rules.blocks();
  }

  /** Whether it holds a served entity that cannot leave. */
  public boolean isBlocked() {
    return station.gate != null && !station.gate.outgoing.isEmpty();
  }

  /**
   * How many at the head of the line arrived at {@code time}, and have no residual. It looks only
   * at those behind them, so that a long line costs no more than a short one; 0 where it cannot
   * tell.
   */
  public int waitingSince(double time) {
    ListLine line = plainLine();
    if (line == null) {
      return 0;
    }
    int count = station.waiting() - station.line.interrupted().size();
    for (Request last = line.last(); last != null && last.arrivedAt != time; count--) {
      last = line.before(last);
    }
    return count;
  }

  /**
   * Those whose service has begun and then the others, each by rank and then by arrival.
   *
   * @param skipped how many at the head of the line to leave out: 0, or {@link #waitingSince}
   */
  public List<Position> positions(int skipped) {
    List<Request> requests = station.pool.members();
    requests.addAll(station.line.interrupted());
    requests.addAll(lineAfter(skipped));
    requests.sort(
        (a, b) -> a.started == b.started ? Request.BY_RANK.compare(a, b) : a.started ? -1 : 1);
    List<Position> positions = new ArrayList<>(requests.size());
    for (Request request : requests) {
      Status status =
          request.state == Request.SERVED
              ? Status.SERVED
              : request.started ? Status.PAUSED : Status.WAITING;
      double residual =
          switch (status) {
            case SERVED -> station.servers.remaining(request);
            case PAUSED -> request.left;
            case WAITING ->
                station.line.patience == null
                    ? Clock.NEVER
                    : station.line.patience.dueOf(request.patienceSlot);
          };
      positions.add(
          new Position(request.entity, status, request.order, residual, request.arrivedAt));
    }
    return positions;
  }

  /** Those who wait to enter it, longest first. */
  public List<Blocked> blocked() {
    List<Blocked> blocked = new ArrayList<>();
    for (Request request : Objects.requireNonNull(station.gate).incoming.toList()) {
      Node<?> from = station.requests.stationOf(request);
      blocked.add(new Blocked(request.entity, from, request.arrivedAt));
    }
    return blocked;
  }

  /**
   * Replaces what it holds, given in the order of {@link #positions}. Nobody is then blocked.
   *
   * @param kept how many at the head of the line stay, at most {@link #waitingSince}
   */
  public void restore(int servers, int kept, List<Position> positions) {
    empty(kept);
    station.roster.restore(servers);
    long earliest = Long.MIN_VALUE + 1;
    for (Position position : positions) {
      Request request = reopen(position.entity(), position.arrivedAt());
      request.order = position.order();
      request.started = position.status() != Status.WAITING;
      // Whoever has begun came before those that were kept.
      request.ticket = request.started ? earliest++ : station.requests.nextTicket();
      if (station.keepsWork) {
        request.details().work = position.residual();
      }
      request.left = position.residual();
      int served = position.status() == Status.SERVED ? 1 : 0;
      station.ledger.move(request, 1, 1 - served, served);
      switch (position.status()) {
        case SERVED -> station.serve(request, false);
        case PAUSED -> station.line.putBack(request);
        case WAITING -> station.line.join(request, position.residual());
      }
    }
    station.pool.retime();
  }

  /** Puts back an entity that is blocked here, after those that already wait for {@code next}. */
  public void block(AbstractEntity entity, Contents<?> next, double arrivedAt) {
    Objects.requireNonNull(station.departures)
        .restore(reopen(entity, arrivedAt), Objects.requireNonNull(next.station.gate));
  }

  private void empty(int kept) {
    List<Request> leaving = station.pool.members();
    // From the last slot down, so that the slots fill in order again, and no match is replayed.
    Collections.reverse(leaving);
    leaving.addAll(station.line.interrupted());
    leaving.addAll(lineAfter(kept));
    for (Request request : leaving) {
      station.takeOut(request);
      station.requests.close(request);
    }
    if (station.gate != null) {
      while (!station.gate.outgoing.isEmpty()) {
        Objects.requireNonNull(station.departures).abort(station.gate.outgoing.element());
      }
      station.gate.reset();
    }
    // A move that the solver broke off may have left a request in transit, and in the counts.
    if (station.size() != kept || station.pool.held() != 0) {
      station.pool.take(-station.pool.held());
      station.ledger.clear();
      station.line.toList().forEach(request -> station.ledger.move(request, 1, 1, 0));
    }
    station.dispatching = false;
    station.servers.reset();
  }

  private Request reopen(AbstractEntity entity, double arrivedAt) {
    Request request = station.take((E) entity);
    request.arrivedAt = arrivedAt;
    return request;
  }

  private List<Request> lineAfter(int skipped) {
    ListLine line = plainLine();
    if (skipped == 0 || line == null) {
      return station.line.order.toList();
    }
    List<Request> rest = new ArrayList<>();
    int count = station.waiting() - station.line.interrupted().size() - skipped;
    for (Request last = line.last();
        last != null && rest.size() < count;
        last = line.before(last)) {
      rest.add(last);
    }
    return rest;
  }

  /** Whether its line is in order of arrival, and nobody in it has a residual. */
  public boolean hasPlainLine() {
    return station.policy().order() == Policy.Order.FIRST_COME && patience() == null;
  }

  private @Nullable ListLine plainLine() {
    return hasPlainLine() ? station.line.asList() : null;
  }
}
