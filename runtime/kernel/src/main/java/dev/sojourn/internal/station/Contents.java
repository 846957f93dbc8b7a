package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Timers;
import dev.sojourn.internal.random.Law;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a general station holds, as the solver saves and restores it. Restoring runs no handler and
 * counts nothing. Batches are left out.
 */
@SuppressWarnings("unchecked") // An entity that is put back is a copy of one saved from here.
public final class Contents<E extends AbstractEntity> {
  private static final Comparator<Stay<?>> BY_CLAIM =
      (a, b) -> a.started == b.started ? a.compareClaim(b) : a.started ? -1 : 1;

  private final GeneralStation<E> station;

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
  public record Place(AbstractEntity job, Status status, double order, double residual) {}

  /** A served entity that stays at {@code from} until there is room here. */
  public record Blocked(AbstractEntity job, Node<?> from) {}

  public Contents(GeneralStation<E> station) {
    this.station = station;
  }

  public StationRules rules() {
    return station.rules;
  }

  /** The law of an entity's service; null where a method gives it. */
  public @Nullable Law lawOf(AbstractEntity job) {
    return station.lawOf((E) job);
  }

  /** The names under which an entity's times are recorded here. */
  public List<String> owners(AbstractEntity job) {
    int group = station.classOf((E) job);
    return group < 0
        ? List.of(station.name())
        : List.of(station.name(), station.path().nameOf(station.rules.declared.classes.get(group)));
  }

  /** The clock of those who may give up, if any may. */
  public @Nullable Timers patience() {
    return station.room.patience;
  }

  /** The number of servers, or during a breakdown the number that the repair brings back. */
  public int servers() {
    return station.roster.rostered();
  }

  /** The speed at which each service runs down. */
  public double speed() {
    return station.servers.pace.speed();
  }

  /** Whether it holds a served entity that cannot leave. */
  public boolean isBlocked() {
    return !station.gate.outgoing.isEmpty();
  }

  /** Those whose service has begun and then the others, each by rank and then by arrival. */
  public List<Place> places() {
    List<Stay<E>> stays = new ArrayList<>(station.servers.serving);
    stays.addAll(station.room.stays());
    stays.sort(BY_CLAIM);
    List<Place> places = new ArrayList<>(stays.size());
    for (Stay<E> stay : stays) {
      // Only a paused service has work beyond its present turn.
      Status status =
          !stay.started ? Status.WAITING : stay.left > 0 ? Status.PAUSED : Status.SERVED;
      double residual =
          switch (status) {
            case SERVED -> station.servers.remaining(stay);
            case PAUSED -> stay.left;
            case WAITING -> stay.isPending() ? stay.due() : Clock.NEVER;
          };
      places.add(new Place(stay.job, status, stay.order, residual));
    }
    return places;
  }

  /** Those who wait to enter it, longest first. */
  public List<Blocked> blocked() {
    List<Blocked> blocked = new ArrayList<>();
    for (Gate.Hold hold : station.gate.incoming) {
      List<AbstractEntity> jobs = new ArrayList<>(1);
      hold.addJobs(jobs);
      blocked.add(new Blocked(jobs.get(0), hold.from().station));
    }
    return blocked;
  }

  /** Replaces all that it holds, given in the order of {@link #places}. Nobody is then blocked. */
  public void restore(int servers, List<Place> places, double arrivedAt) {
    station.gate.clear();
    station.room.clear();
    station.servers.clear();
    station.ledger.clear();
    station.roster.restore(servers);
    for (Place place : places) {
      Stay<E> stay = station.restored((E) place.job(), arrivedAt);
      stay.order = place.order();
      if (place.status() == Status.WAITING) {
        station.ledger.move(stay, 1, 1, 0, 0);
        station.room.add(stay, place.residual());
      } else {
        station.servers.restore(stay, place.residual(), place.status() == Status.PAUSED);
      }
    }
    station.servers.retime();
  }

  /** Puts back an entity that is blocked here, after those that already wait for {@code next}. */
  public void block(AbstractEntity job, Contents<?> next, double arrivedAt) {
    Stay<E> stay = station.restored((E) job, arrivedAt);
    station.departures.restore(stay, (GeneralStation<? super E>) next.station);
  }
}
