package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.PopulationClock;
import dev.sojourn.internal.kernel.Probe;
import dev.sojourn.internal.kernel.SourceClock;
import dev.sojourn.internal.solve.audit.Refusal;
import dev.sojourn.internal.station.Node;
import java.util.Map;

/** What all stations have in common: a number of servers, a size, and entities of some kinds. */
abstract class StationPiece implements StateComponent, Occupancy {
  /**
   * Restoring these one by one makes the search quadratic, so it must stop long before millions.
   */
  private static final int MOST_APART = 3000;

  /** With several such stations it is worse, so the entities saved in all are bounded too. */
  private static final long MOST_SAVED = 8_000_000;

  final Kinds kinds;
  private final Node<?> node;
  private final int declaredServers;

  /** How many it could hold without growing: its servers, and all the populations. */
  private final long accounted;

  private final boolean isOpen;
  private long saved;
  private int most;

  StationPiece(Node<?> node, Kinds kinds) {
    this.node = node;
    this.kinds = kinds;
    declaredServers = node.servers();
    long known = declaredServers == Integer.MAX_VALUE ? 0L : declaredServers;
    boolean endless = false;
    for (Clock clock : node.path().kernel().clocks()) {
      known += clock instanceof PopulationClock population ? population.limit() : 0;
      endless |= clock instanceof SourceClock source && source.limit() == Long.MAX_VALUE;
    }
    accounted = known;
    isOpen = endless;
  }

  /** Refuses a station that seems to grow without bound, given how many entities it keeps apart. */
  final void requireBounded(int held) {
    saved += held;
    if (held <= most || node.capacity() < Integer.MAX_VALUE) {
      return;
    }
    most = held;
    if (held > accounted + (isOpen && saved > MOST_SAVED ? 0 : MOST_APART)) {
      throw new Refusal(
          node.name()
              + " has no capacity and comes to hold more than "
              + (held - 1)
              + " entities, so it is taken to have more than two million states; set "
              + node.path().nameOf("capacity"));
    }
  }

  @Override
  public final Node<?> node() {
    return node;
  }

  /** The number of servers that the state keeps. */
  int servers() {
    return node.servers();
  }

  final void count(Census census, AbstractEntity job, boolean awaiting) {
    boolean stayed = Entities.arrivedAt(job) == Markers.PAST;
    census.add(node, kinds.of(job), 1, awaiting, stayed, Probe.createdAt(job) == Markers.PAST);
  }

  /** Who is where, for a model in which the size does not say it all; else empty. */
  abstract String contents();

  @Override
  public void label(Map<String, String> parts) {
    parts.put(node.name(), Integer.toString(node.size()));
    String contents = node.size() == 0 ? "" : contents();
    if (!contents.isEmpty()) {
      parts.put(node.path().nameOf("holds"), "[" + contents.strip() + "]");
    }
    if (servers() != declaredServers) {
      parts.put(node.path().nameOf("servers"), Integer.toString(servers()));
    }
  }
}
