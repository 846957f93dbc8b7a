package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The servers of a station, whose services end by themselves. A residual is kept as the reading of
 * a virtual time at which its turn ends; the first of them is when the station falls due.
 */
class TimedPool extends ServerPool {
  final StationNode<?> station;
  private final RequestTable requests;

  /** Null until two are in service at once. A lone turn is kept in the two fields below. */
  private @Nullable Tournament turns;

  private int lone = Request.NONE;
  private double loneEnd = Clock.NEVER;

  /** Null for as long as the speed has always been 1, when readings are plain times. */
  private @Nullable VirtualTime time;

  private double speed = 1;
  private long turnsBegun;

  /** The request that has its server, and whose handlers are running before its time is drawn. */
  private int starting = Request.NONE;

  private boolean sweeps;

  TimedPool(StationNode<?> station) {
    super(station);
    this.station = station;
    requests = station.requests;
  }

  @Override
  final void start(Request request, boolean again) {
    if (!request.started) {
      starting = request.id;
      station.beginService(request);
      starting = Request.NONE;
    }
    request.state = Request.SERVED;
    run(request, again);
    if (sweeps) {
      sweeps = false;
      Aborts.sweep(station, request);
    }
  }

  /** Has aborted entities taken off their server, if a start is under way, once it is over. */
  final void sweepAfterStart() {
    sweeps = starting != Request.NONE;
  }

  /** Gives a request its next turn, which is all its work unless the discipline says otherwise. */
  void run(Request request, boolean again) {
    beginTurn(request, request.left, 0, again);
  }

  /** A server that goes straight on keeps the overshoot of step mode. */
  final void beginTurn(Request request, double length, double left, boolean again) {
    double end;
    if (time != null) {
      end = time.at(again ? kernel.fellDue() : kernel.now()) + length;
    } else {
      end = again ? kernel.dueAgainIn(length) : kernel.dueIn(length);
    }
    request.left = left;
    request.startedAt = kernel.now();
    if (turns == null && lone == Request.NONE) {
      lone = request.id;
      loneEnd = end;
    } else {
      request.slot = (turns == null ? firstTournament() : turns).add(request.id, end, ++turnsBegun);
    }
  }

  private Tournament firstTournament() {
    turns = new Tournament(false);
    requests.get(lone).slot = turns.add(lone, loneEnd, 0);
    return turns;
  }

  @Override
  final void startAlone(Request request, boolean again) {
    if (station.startsUnseen(request)) {
      station.ledger.started(request);
      startUnseen(request, station.draw(request), again);
    } else {
      station.startGuarded(request, again);
    }
  }

  @Override
  final boolean yieldAtOnce(Request newcomer) {
    // A drop would run handlers, which must find the newcomer somewhere.
    boolean isQuiet = !shares && station.rules.preemption != QueueRules.Fate.DROP;
    return isQuiet && makeRoom(newcomer);
  }

  /** The short cut for a start that is only a draw from a law, and that the meters have counted. */
  final void startUnseen(Request request, double work, boolean again) {
    request.started = true;
    request.state = Request.SERVED;
    beginTurn(request, work, 0, again);
    retime();
  }

  /** Ends the service that is due and returns it, and starts another in its place. */
  final Request passOn(Request next, double work) {
    if (time != null) {
      Request done = endTurn();
      startUnseen(next, work, true);
      return done;
    }
    Request done = requests.get(firstId());
    done.state = Request.IN_TRANSIT;
    next.started = true;
    next.state = Request.SERVED;
    next.left = 0;
    next.slot = done.slot;
    lone = next.id;
    follow(next, work);
    return done;
  }

  /** Starts the request that is due over again, for the caller to give it to another entity. */
  final Request renew(double work) {
    Request request = requests.get(firstId());
    if (time != null) {
      startUnseen(endTurn(), work, true);
    } else {
      follow(request, work);
    }
    return request;
  }

  /** Begins a turn in the slot of the one that is due. */
  private void follow(Request next, double work) {
    double end = kernel.dueAgainIn(work);
    next.startedAt = kernel.now();
    if (turns == null) {
      loneEnd = end;
    } else {
      end = turns.replace(next.slot, next.id, end, ++turnsBegun);
    }
    station.dueAt(end);
  }

  /** Ends the turn that is due. The request still counts as in service. */
  Request endTurn() {
    Request request = requests.get(firstId());
    if (time != null) {
      time.reach(firstEnd(), kernel.fellDue());
    }
    stop(request);
    request.state = Request.IN_TRANSIT;
    return request;
  }

  @Override
  final void stop(Request served) {
    if (turns == null) {
      lone = Request.NONE;
      loneEnd = Clock.NEVER;
    } else {
      turns.remove(served.slot);
    }
  }

  @Override
  void pause(Request served) {
    boolean restarts = station.rules.preemption == QueueRules.Fate.RESTART;
    served.left = restarts ? served.details().work : remaining(served);
    stop(served);
  }

  /**
   * Draws again what is left of each memoryless service, unless a discipline keeps turns of its
   * own.
   */
  final void redraw() {
    for (int slot = 0; getClass() == TimedPool.class && slot < span(); slot++) {
      Request served = memberAt(slot);
      if (served != null && !isEnding(served) && station.isMemoryless(served)) {
        // The slot that is freed is the next to be filled, so nobody is passed twice.
        stop(served);
        station.drawWork(served);
        run(served, false);
      }
    }
    retime();
  }

  /** The work that a request in service has yet to get. */
  double remaining(Request served) {
    return served.left + Math.max(0, endOf(served) - reading());
  }

  /** When the present turn of a service ends, as things stand. */
  final double due(Request served) {
    return timeOf(endOf(served));
  }

  final double reading() {
    return time == null ? kernel.now() : time.at(kernel.now());
  }

  /** The speed at which each residual runs down. */
  final double speed() {
    return time == null ? 1 : time.speed();
  }

  final void setSpeed(double wanted) {
    if (wanted != speed) {
      speed = wanted;
      time = time == null ? new VirtualTime() : time;
      retime();
    }
  }

  @Override
  void retime() {
    if (time == null) {
      station.dueAt(firstEnd());
    } else {
      retime(1);
    }
  }

  /** The same in virtual time, where each service has only a share of a server. */
  final void retime(double share) {
    if (time == null) {
      time = new VirtualTime();
    }
    if (isIdle()) {
      time.reset(speed, kernel.now());
    } else {
      time.setSpeed(speed * share, kernel.now());
    }
    station.dueAt(timeOf(firstEnd()));
  }

  /** The service that ends first. */
  final @Nullable Request first() {
    return isIdle() ? null : requests.get(firstId());
  }

  /** Adds those on a server, in the order in which their turns end. */
  final void listServices(List<Node.InService> services) {
    List<Request> served = members();
    Tournament order = turns;
    if (order != null) {
      served.sort((a, b) -> order.compare(a.slot, b.slot));
    }
    if (starting != Request.NONE) {
      served.add(requests.get(starting));
    }
    for (Request first : served) {
      double due = first.state == Request.SERVED && first.left == 0 ? due(first) : Clock.NEVER;
      first.members().forEach(member -> services.add(new Node.InService(member.entity, due)));
    }
  }

  /** Lets go of past readings and of a start that failed, when the solver has emptied it. */
  final void reset() {
    starting = Request.NONE;
    time = speed == 1 ? null : new VirtualTime();
  }

  @Override
  final int span() {
    return turns == null ? 1 : turns.slots();
  }

  @Override
  final @Nullable Request memberAt(int index) {
    int id = turns == null ? lone : turns.memberAt(index);
    return id == Request.NONE ? null : requests.get(id);
  }

  @Override
  final boolean isEnding(Request served) {
    return due(served) <= kernel.now();
  }

  @Override
  final boolean awaitsAnEnd() {
    return timeOf(firstEnd()) <= kernel.now();
  }

  private boolean isIdle() {
    return turns == null ? lone == Request.NONE : turns.size() == 0;
  }

  private int firstId() {
    return turns == null ? lone : turns.first();
  }

  private double firstEnd() {
    return turns == null ? loneEnd : turns.firstKey();
  }

  private double endOf(Request served) {
    return turns == null ? loneEnd : turns.keyAt(served.slot);
  }

  private double timeOf(double reading) {
    if (time == null) {
      return reading;
    }
    double when = time.when(reading);
    return kernel.dueAt(when > kernel.fellDue() ? when : kernel.fellDue());
  }
}
