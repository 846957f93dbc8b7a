package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The servers of a general station. Processor sharing takes everyone into service and lowers the
 * common speed, so like the other disciplines it costs one heap operation an event.
 */
final class Servers<E extends AbstractEntity> {
  /** Keeps rounding from leaving a sliver of work that would wait a whole round for its turn. */
  private static final double SLACK = 1 + 1e-9;

  final PriorityQueue<Stay<E>> serving = new PriorityQueue<>(new ByFinish());
  final Pace pace = new Pace();
  private final GeneralStation<E> station;
  private final Kernel kernel;
  private final StationRules rules;
  private final Ledger ledger;
  private final Room<E> room;
  private final boolean shared;
  private int sharing;
  private long turns;
  private double speed = 1;

  /** While it is set, a handler that changes the station leaves the consequences to the loop. */
  private boolean dispatching;

  Servers(GeneralStation<E> station) {
    this.station = station;
    kernel = station.path().kernel();
    rules = station.rules;
    ledger = station.ledger;
    room = station.room;
    shared = rules.rule == Rule.PS;
  }

  /** Serves a newcomer at once, or has it wait for at most {@code patience}. */
  void arrive(Stay<E> stay, double patience) {
    if (!dispatching && rules.batch == 1 && room.isEmpty() && isFree()) {
      occupy(stay, 1, 0, 1);
      dispatching = true;
      start(stay, kernel.now());
      dispatching = false;
    } else {
      ledger.move(stay, 1, 1, 0, 0);
      room.add(stay, patience);
    }
  }

  /** Starts and preempts whatever the state calls for; the first start counts from {@code from}. */
  void dispatch(double from) {
    if (dispatching) {
      return;
    }
    dispatching = true;
    for (double start = from; ; start = kernel.now()) {
      if (room.isReady() && isFree()) {
        Stay<E> next = room.take();
        occupy(next, 0, -1, 1);
        start(next, start);
      } else {
        Stay<E> victim = victim();
        if (victim == null) {
          break;
        }
        preempt(victim);
      }
    }
    dispatching = false;
    retime();
  }

  /** Ends the turn that is due. It returns the service if that is over, and else requeues it. */
  @Nullable Stay<E> endTurn() {
    Stay<E> stay = serving.remove();
    pace.reach(stay.finish, kernel.fellDue());
    if (stay.left == 0) {
      return stay;
    }
    occupy(stay, 0, 1, -1);
    room.requeue(stay);
    return null;
  }

  /** Whether an entity that cannot leave still keeps its server from others. */
  boolean areHeldWhenBlocked() {
    return !shared;
  }

  /** Changes the counts for a whole batch, which takes or frees one server. */
  void occupy(Stay<E> first, int sizeBy, int waitingBy, int by) {
    sharing += by;
    int busyBy = shared ? Math.min(sharing, station.servers()) - station.busy() : by;
    for (Stay<E> member = first; member != null; member = member.mate) {
      ledger.move(member, sizeBy, waitingBy, by, member == first ? busyBy : 0);
    }
  }

  /** Takes a service off its server, and out of the station. */
  void expel(Stay<E> stay) {
    serving.remove(stay);
    occupy(stay, -1, 0, -1);
  }

  void clear() {
    serving.clear();
    sharing = 0;
    dispatching = false;
    pace.reset(speed, kernel.now());
  }

  /** Puts back a saved service, given the work that is left. */
  void restore(Stay<E> stay, double left, boolean isPaused) {
    stay.started = true;
    stay.work = left;
    stay.left = left;
    if (isPaused) {
      ledger.move(stay, 1, 1, 0, 0);
      room.pause(stay);
    } else {
      occupy(stay, 1, 0, 1);
      start(stay, kernel.now());
    }
  }

  void setSpeed(double wanted) {
    if (wanted != speed) {
      speed = wanted;
      retime();
    }
  }

  /** When the present turn of a service ends, as things stand. */
  double due(Stay<E> stay) {
    return kernel.dueAt(Math.max(pace.when(stay.finish), kernel.fellDue()));
  }

  /** The service with the least claim to its server, among those that are not ending now. */
  @Nullable Stay<E> weakest() {
    Stay<E> weakest = null;
    for (Stay<E> stay : serving) {
      if (due(stay) > kernel.now() && (weakest == null || isWeaker(stay, weakest))) {
        weakest = stay;
      }
    }
    return weakest;
  }

  private boolean isWeaker(Stay<E> a, Stay<E> b) {
    double gap = standing(a) - standing(b);
    return gap > 0 || (!(gap < 0) && a.arrival > b.arrival);
  }

  private double standing(Stay<E> stay) {
    // Rounding can lift a remainder above its start, and equals would oust each other for ever.
    return rules.rule == Rule.SRPT ? Math.min(stay.order, remaining(stay)) : stay.order;
  }

  double remaining(Stay<E> stay) {
    return stay.left + Math.max(0, stay.finish - pace.at(kernel.now()));
  }

  private boolean isFree() {
    return shared ? station.servers() > 0 : station.busy() < station.servers();
  }

  private void start(Stay<E> first, double from) {
    if (!first.started) {
      for (Stay<E> member = first; member != null; member = member.mate) {
        member.started = true;
        ledger.started(member);
        station.onService(member.job);
      }
      station.drawWork(first);
    }
    boolean isLast = first.left <= rules.quantum * SLACK;
    first.finish = pace.at(from) + (isLast ? first.left : rules.quantum);
    first.left = isLast ? 0 : first.left - rules.quantum;
    first.turnStart = kernel.now();
    first.turn = turns++;
    serving.add(first);
  }

  private @Nullable Stay<E> victim() {
    int servers = station.servers();
    boolean isOver =
        shared
            ? servers == 0
            : station.busy() > servers && (rules.preemptOnShrink || station.roster.isDown());
    boolean isChallenged = rules.rule.preempts() && station.busy() == servers && !room.isEmpty();
    Stay<E> first = isOver || isChallenged ? serving.peek() : null;
    // A service that ends at this instant goes first, as it may free the server that is needed.
    if (first == null || due(first) <= kernel.now()) {
      return null;
    }
    // Where all must go the order is free, unless drop handlers would see it.
    boolean inAnyOrder = servers == 0 && rules.preemption != StationRules.Fate.DROP;
    Stay<E> weakest = inAnyOrder ? first : weakest();
    return isOver || (weakest != null && room.next().order < standing(weakest)) ? weakest : null;
  }

  private void preempt(Stay<E> stay) {
    if (rules.preemption == StationRules.Fate.DROP) {
      expel(stay);
      for (Stay<E> member = stay; member != null; member = member.mate) {
        station.drop(member.job, member.group);
      }
      return;
    }
    serving.remove(stay);
    stay.left = rules.preemption == StationRules.Fate.RESUME ? remaining(stay) : stay.work;
    if (rules.rule == Rule.SRPT) {
      stay.order = stay.left;
    }
    occupy(stay, 0, 1, -1);
    room.pause(stay);
  }

  /** Brings the common speed and the station's due time up to date. */
  void retime() {
    double share = 1;
    if (shared) {
      int busy = Math.min(sharing, station.servers());
      station.change(0, 0, busy - station.busy());
      share = busy == sharing ? 1 : (double) busy / sharing;
      ledger.share(share);
    }
    Stay<E> first = serving.peek();
    if (first == null) {
      pace.reset(speed, kernel.now());
      station.dueAt(Clock.NEVER);
    } else {
      pace.setSpeed(speed * share, kernel.now());
      station.dueAt(due(first));
    }
  }

  /** Of equal residuals, the one that started first ends first. */
  private static final class ByFinish implements Comparator<Stay<?>> {
    @Override
    public int compare(Stay<?> a, Stay<?> b) {
      return a.finish < b.finish ? -1 : a.finish > b.finish ? 1 : Long.compare(a.turn, b.turn);
    }
  }
}
