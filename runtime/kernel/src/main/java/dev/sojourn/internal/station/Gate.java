package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.TimeAverage;
import dev.sojourn.internal.meter.Meter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Blocking after service: who waits to enter a station, and for whom its own entities wait. */
final class Gate {
  /** Its own served entities that cannot leave, longest blocked first. */
  final Deque<Request> outgoing = new ArrayDeque<>(0);

  /** Those at other stations that wait for room here, in the same order. */
  final ListLine incoming;

  final StationNode<?> station;

  /** Places kept for entities on their way, whose handlers must not give them to others. */
  int promised;

  private final Kernel kernel;
  private final TimeAverage blocked = new TimeAverage(0);

  /** The gates behind it that may have room. A line can be longer than the stack is deep. */
  private final Deque<Gate> freed = new ArrayDeque<>(0);

  private boolean opening;

  Gate(StationNode<?> station) {
    this.station = station;
    kernel = station.path().kernel();
    incoming = new ListLine(station.requests, false);
  }

  /** The gate of a station that blocks; null for any other, and for the exit. */
  static @Nullable Gate guarding(@Nullable StationNode<?> station) {
    return station != null && station.rules.blocks() ? station.gate : null;
  }

  /** Whether a newcomer finds no room, or others waiting for it. */
  boolean isShut() {
    return !hasRoom() || incoming.first() != null;
  }

  /** Whether an arrival gets in; {@code expected} if a place was kept for it. */
  boolean admits(boolean expected) {
    promised -= expected ? 1 : 0;
    return expected || !isShut();
  }

  void block(Request request, Gate next) {
    request.state = Request.BLOCKED;
    request.details().awaited = next;
    outgoing.add(request);
    next.incoming.add(request);
    blocked.set(outgoing.size(), kernel.now());
  }

  void unblock(Request request) {
    request.state = Request.IN_TRANSIT;
    awaitedBy(request).incoming.remove(request);
    outgoing.remove(request);
    blocked.set(outgoing.size(), kernel.now());
  }

  /** Lets in the longest blocked while there is room, and so on up the line. */
  void open() {
    if (opening || incoming.first() == null || !hasRoom()) {
      return;
    }
    for (Gate gate = this; gate != null; gate = freed.poll()) {
      boolean wasOpening = gate.opening;
      gate.opening = true;
      for (Request next = gate.entrant(); next != null; next = gate.entrant()) {
        StationNode<?> from = station.requests.stationOf(next);
        Gate behind = Objects.requireNonNull(from.gate);
        behind.unblock(next);
        Objects.requireNonNull(from.departures).release(next, gate.station);
        freed.add(behind);
      }
      gate.opening = wasOpening;
    }
  }

  /** Forgets a move that failed half way, when the solver has emptied the station. */
  void reset() {
    promised = 0;
    opening = false;
    freed.clear();
  }

  Meter blockedMeter() {
    return blocked.meter(station.path().nameOf("blocked"), kernel);
  }

  /** Stops the run if every station that this one waits for, however indirectly, is stuck too. */
  void requireNoDeadlock() {
    if (!isStuck() || !awaitedBy(outgoing.element()).isStuck()) {
      return;
    }
    Set<Gate> seen = new HashSet<>(List.of(this));
    Deque<Gate> unvisited = new ArrayDeque<>(List.of(this));
    while (!unvisited.isEmpty()) {
      for (Request request : unvisited.remove().outgoing) {
        Gate next = awaitedBy(request);
        if (!next.isStuck()) {
          return;
        }
        if (seen.add(next)) {
          unvisited.add(next);
        }
      }
    }
    throw new ModelFault(
        "deadlock in the cycle "
            + cycle()
            + ": each station is full, and holds a served entity that waits for room in the next;"
            + " raise a capacity, admit fewer entities, or let one station drop");
  }

  private @Nullable Request entrant() {
    return hasRoom() ? incoming.first() : null;
  }

  private boolean hasRoom() {
    return station.size() + promised < station.capacity();
  }

  private boolean isStuck() {
    return !outgoing.isEmpty() && !station.mayMove();
  }

  private static Gate awaitedBy(Request blocked) {
    return Objects.requireNonNull(blocked.details().awaited);
  }

  private String cycle() {
    Set<String> path = new LinkedHashSet<>();
    Gate at = this;
    while (path.add(at.station.name())) {
      at = awaitedBy(at.outgoing.element());
    }
    List<String> names = new ArrayList<>(path);
    List<String> cycle = names.subList(names.indexOf(at.station.name()), names.size());
    Collections.rotate(cycle, -cycle.indexOf(Collections.min(cycle)));
    return String.join(" -> ", cycle) + " -> " + cycle.get(0);
  }
}
