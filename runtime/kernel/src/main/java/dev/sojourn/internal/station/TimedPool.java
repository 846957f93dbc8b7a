package dev.sojourn.internal.station;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The servers of a station, whose services end by themselves. A residual is kept as the reading of
 * a virtual time at which its turn ends; the first of them is when the station falls due.
 */
class TimedPool extends ServerPool {
  final StationNode<?> station;
  private final RequestTable requests;
  private final Tournament turns = new Tournament(false);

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
    request.slot = turns.add(request.id, end, turnsBegun++);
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

  /** Ends the service that is due and returns it, and starts another in the same slot. */
  final Request passOn(Request next, double work) {
    if (time != null) {
      Request done = endTurn();
      startUnseen(next, work, true);
      return done;
    }
    Request done = requests.get(turns.first());
    done.state = Request.IN_TRANSIT;
    next.started = true;
    next.state = Request.SERVED;
    next.left = 0;
    next.startedAt = kernel.now();
    next.slot = done.slot;
    station.dueAt(turns.replace(done.slot, next.id, kernel.dueAgainIn(work), turnsBegun++));
    return done;
  }

  /** Ends the turn that is due. The request still counts as in service. */
  Request endTurn() {
    Request request = requests.get(turns.first());
    if (time != null) {
      time.reach(turns.firstKey(), kernel.fellDue());
    }
    stop(request);
    request.state = Request.IN_TRANSIT;
    return request;
  }

  @Override
  final void stop(Request served) {
    turns.remove(served.slot);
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
    return served.left + Math.max(0, turns.keyAt(served.slot) - reading());
  }

  /** When the present turn of a service ends, as things stand. */
  final double due(Request served) {
    return timeOf(turns.keyAt(served.slot));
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
      station.dueAt(turns.firstKey());
    } else {
      retime(1);
    }
  }

  /** The same in virtual time, where each service has only a share of a server. */
  final void retime(double share) {
    if (time == null) {
      time = new VirtualTime();
    }
    if (turns.size() == 0) {
      time.reset(speed, kernel.now());
    } else {
      time.setSpeed(speed * share, kernel.now());
    }
    station.dueAt(timeOf(turns.firstKey()));
  }

  /** The service that ends first. */
  final @Nullable Request first() {
    return turns.size() == 0 ? null : requests.get(turns.first());
  }

  /** Those on a server, in the order in which their turns end. */
  final List<Request> inOrder() {
    List<Request> served = members();
    served.sort((a, b) -> turns.compare(a.slot, b.slot));
    if (starting != Request.NONE) {
      served.add(requests.get(starting));
    }
    return served;
  }

  /** Lets go of past readings and of a start that failed, when the solver has emptied it. */
  final void reset() {
    starting = Request.NONE;
    time = speed == 1 ? null : new VirtualTime();
  }

  @Override
  final int span() {
    return turns.slots();
  }

  @Override
  final @Nullable Request memberAt(int index) {
    int id = turns.memberAt(index);
    return id == Request.NONE ? null : requests.get(id);
  }

  @Override
  final boolean isEnding(Request served) {
    return due(served) <= kernel.now();
  }

  @Override
  final boolean awaitsAnEnd() {
    return timeOf(turns.firstKey()) <= kernel.now();
  }

  private double timeOf(double reading) {
    if (time == null) {
      return reading;
    }
    double when = time.when(reading);
    return kernel.dueAt(when > kernel.fellDue() ? when : kernel.fellDue());
  }
}
