package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Timer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entity's time at a general station. The first of a batch stands for the whole service. */
final class Stay<E extends AbstractEntity> extends Waiter {
  final E job;
  final double arrivedAt;
  final long arrival;
  private final GeneralStation<E> station;

  /** Its class among those measured apart; negative if it is none of them. */
  int group;

  /** Its place in an ordered line, least first. */
  double order;

  /** The whole service time; NaN until it is drawn. */
  double work = Double.NaN;

  /** The work that remains beyond the present turn at a server. */
  double left;

  /** The reading of the station's {@link Pace} at which the present turn ends. */
  double finish;

  boolean started;
  double turnStart;
  long turn;

  /** The next member of its batch. */
  @Nullable Stay<E> mate;

  /** The part of a server that it accounts for. */
  double share = 1;

  /** In the first of a batch: how many have yet to leave before the server is free. */
  int holders;

  /** In the first of a batch: those of them that are blocked. */
  @Nullable List<Stay<E>> blocked;

  @Nullable Timer timeout;

  Stay(GeneralStation<E> station, E job, double arrivedAt, long arrival) {
    this.station = station;
    this.job = job;
    this.arrivedAt = arrivedAt;
    this.arrival = arrival;
  }

  /** Negative if it goes before the other in an ordered line. */
  int compareClaim(Stay<?> other) {
    return order < other.order
        ? -1
        : order > other.order ? 1 : Long.compare(arrival, other.arrival);
  }

  /** Adds the entities of its batch to a list. */
  void addJobs(List<? super E> jobs) {
    for (Stay<E> member = this; member != null; member = member.mate) {
      jobs.add(member.job);
    }
  }

  @Override
  protected void fire() {
    station.renege(this);
  }

  @Override
  protected AbstractEntity subject() {
    return job;
  }
}
