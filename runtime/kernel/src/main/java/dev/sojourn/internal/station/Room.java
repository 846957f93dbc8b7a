package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Phase;
import dev.sojourn.internal.kernel.Timer;
import dev.sojourn.internal.kernel.Timers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The waiting room of a general station, with the timers of those who wait in it. */
final class Room<E extends AbstractEntity> {
  private final GeneralStation<E> station;
  private final Kernel kernel;
  private final StationRules rules;
  private final Line<Stay<E>> line;

  /** Interrupted services, which go first where the discipline does not preempt by itself. */
  private final Line<Stay<E>> paused = new OrderedLine<>();

  final @Nullable Timers patience;
  private final @Nullable Timers timeouts;

  /** How many in line have waited out the time-out, so that a batch may start short. */
  private int overdue;

  Room(GeneralStation<E> station, StationRules rules) {
    ComponentPath path = station.path();
    this.station = station;
    this.kernel = path.kernel();
    this.rules = rules;
    line = rules.rule.line(path);
    patience = rules.patience == null ? null : new Timers(path.detail("patience"), Phase.PATIENCE);
    boolean timesOut = rules.timeout < Clock.NEVER;
    timeouts = timesOut ? new Timers(path.detail("timeout"), Phase.PATIENCE) : null;
  }

  boolean isEmpty() {
    return line.size() == 0 && paused.size() == 0;
  }

  /** Whether a free server would find work. */
  boolean isReady() {
    return line.size() >= rules.batch || paused.size() > 0 || overdue > 0;
  }

  /** Whether someone may yet give up, which would make room. */
  boolean mayRenege() {
    return patience != null && patience.due() < Clock.NEVER;
  }

  /** Takes a newcomer, who gives up after {@code endurance}. */
  void add(Stay<E> stay, double endurance) {
    requeue(stay);
    if (patience != null && endurance < Clock.NEVER) {
      patience.set(stay, kernel.dueIn(endurance));
    }
    if (timeouts != null) {
      stay.timeout = new Timeout();
      timeouts.set(stay.timeout, kernel.dueIn(rules.timeout));
    }
  }

  void requeue(Stay<E> stay) {
    stay.rank(stay.order, stay.arrival);
    line.add(stay);
  }

  /** Takes back a preempted service, with its batch. */
  void pause(Stay<E> stay) {
    stay.rank(stay.order, stay.arrival);
    (rules.rule.preempts() ? line : paused).add(stay);
  }

  /** The next in line; for a preempting discipline, of all who wait. */
  Stay<E> next() {
    return line.peek();
  }

  /** The last in the line of a preempting discipline, if there is anyone. */
  @Nullable Stay<E> last() {
    return line.size() == 0 ? null : ((OrderedLine<Stay<E>>) line).last();
  }

  /** Takes out the next service, as the first of its batch. */
  Stay<E> take() {
    if (paused.size() > 0) {
      Stay<E> resumed = paused.peek();
      paused.remove(resumed);
      return resumed;
    }
    int count = Math.min(rules.batch, line.size());
    Stay<E> first = takeOne(count);
    Stay<E> last = first;
    for (int i = 1; i < count; i++) {
      last.mate = takeOne(count);
      last = last.mate;
    }
    return first;
  }

  private Stay<E> takeOne(int among) {
    Stay<E> stay = line.peek();
    leave(stay);
    stay.share = 1.0 / among;
    return stay;
  }

  /** Takes one out of the line, and stops its timers. */
  void leave(Stay<E> stay) {
    line.remove(stay);
    if (patience != null) {
      patience.cancel(stay);
    }
    if (timeouts != null && stay.timeout != null && !timeouts.cancel(stay.timeout)) {
      overdue--;
    }
  }

  /** Takes an entity out; null if it does not wait here, or is in a batch that has begun. */
  @Nullable Stay<E> remove(E job) {
    for (Stay<E> stay : line.toList()) {
      if (stay.job == job) {
        leave(stay);
        return stay;
      }
    }
    for (Stay<E> stay : paused.toList()) {
      if (stay.job == job && stay.mate == null) {
        paused.remove(stay);
        return stay;
      }
    }
    return null;
  }

  /** In the order in which they would be served. */
  List<Stay<E>> stays() {
    List<Stay<E>> stays = new ArrayList<>(paused.toList());
    stays.addAll(line.toList());
    return stays;
  }

  void clear() {
    if (patience != null) {
      patience.clear();
    }
    line.clear();
    paused.clear();
  }

  private final class Timeout extends Timer {
    @Override
    protected void fire() {
      overdue++;
      station.settle();
    }
  }
}
