package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Blocking after service: who waits to enter a station, and for whom its own entities wait. */
final class Gate {
  /** A served entity that stays at one station until there is room at another. */
  interface Hold {
    Gate from();

    Gate to();

    void addJobs(List<AbstractEntity> jobs);

    /** Moves it on. */
    void release();
  }

  final Set<Hold> outgoing = new LinkedHashSet<>();
  final Deque<Hold> incoming = new ArrayDeque<>(0);
  final GeneralStation<?> station;
  private boolean opening;

  /** Places kept for entities on their way, whose handlers must not give them to others. */
  int promised;

  Gate(GeneralStation<?> station) {
    this.station = station;
  }

  /** Whether a newcomer finds no room, or others waiting for it. */
  boolean isShut() {
    return !hasRoom() || !incoming.isEmpty();
  }

  private boolean hasRoom() {
    return station.size() + promised < station.capacity();
  }

  void clear() {
    outgoing.clear();
    incoming.clear();
    promised = 0;
    opening = false;
  }

  void block(Hold hold) {
    outgoing.add(hold);
    hold.to().incoming.add(hold);
    station.ledger.blocked(outgoing.size());
  }

  /** Lets in the longest blocked while there is room, and so on up the line. */
  void open() {
    if (incoming.isEmpty() || opening || !hasRoom()) {
      return;
    }
    // Not by recursion, since a line of stations may be longer than the stack is deep.
    Deque<Gate> freed = new ArrayDeque<>(List.of(this));
    while (!freed.isEmpty()) {
      Gate gate = freed.remove();
      boolean wasOpening = gate.opening;
      gate.opening = true;
      while (!gate.incoming.isEmpty() && gate.hasRoom()) {
        Hold hold = gate.incoming.remove();
        Gate from = hold.from();
        from.outgoing.remove(hold);
        from.station.ledger.blocked(from.outgoing.size());
        hold.release();
        freed.add(from);
      }
      gate.opening = wasOpening;
    }
  }

  /** Stops the run if every station that this one waits for, however indirectly, is stuck too. */
  void requireNoDeadlock() {
    if (!isStuck()) {
      return;
    }
    Set<Gate> seen = new HashSet<>(List.of(this));
    Deque<Gate> unvisited = new ArrayDeque<>(List.of(this));
    while (!unvisited.isEmpty()) {
      for (Hold hold : unvisited.remove().outgoing) {
        if (!hold.to().isStuck()) {
          return;
        }
        if (seen.add(hold.to())) {
          unvisited.add(hold.to());
        }
      }
    }
    throw new ModelFault(
        "deadlock in the cycle "
            + cycle()
            + ": each station is full, and holds a served entity that waits for room in the next;"
            + " raise a capacity, admit fewer entities, or let one station drop");
  }

  private boolean isStuck() {
    return !outgoing.isEmpty() && !station.mayMove();
  }

  private String cycle() {
    Set<String> path = new LinkedHashSet<>();
    Gate at = this;
    while (path.add(at.station.name())) {
      at = at.outgoing.iterator().next().to();
    }
    List<String> names = new ArrayList<>(path);
    List<String> cycle = names.subList(names.indexOf(at.station.name()), names.size());
    Collections.rotate(cycle, -cycle.indexOf(Collections.min(cycle)));
    return String.join(" -> ", cycle) + " -> " + cycle.get(0);
  }
}
