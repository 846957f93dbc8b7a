package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.PopulationClock;
import dev.sojourn.internal.solve.audit.Refusal;
import dev.sojourn.internal.station.Node;
import java.util.Map;

/** What all stations have in common: a number of servers, a size, and entities of some kinds. */
abstract class StationPiece implements Piece {
  /**
   * Restoring these one by one makes the search quadratic, so it must stop long before millions.
   */
  private static final int MOST_APART = 3000;

  final Kinds kinds;
  private final Node<?> node;
  private final int declaredServers;
  private final long mostApart;

  StationPiece(Node<?> node, Kinds kinds) {
    this.node = node;
    this.kinds = kinds;
    declaredServers = node.servers();
    long most = MOST_APART + (declaredServers == Integer.MAX_VALUE ? 0L : declaredServers);
    for (Clock clock : node.site().kernel().clocks()) {
      most += clock instanceof PopulationClock population ? population.limit() : 0;
    }
    mostApart = node.capacity() == Integer.MAX_VALUE ? most : Long.MAX_VALUE;
  }

  /** Refuses a station that seems to grow without bound, given how many entities it keeps apart. */
  final void requireBounded(int held) {
    if (held > mostApart) {
      throw new Refusal(
          node.name()
              + " has no capacity and comes to hold more than "
              + mostApart
              + " entities, so it is taken to have more than two million states; set "
              + node.site().nameOf("capacity"));
    }
  }

  /** Who is where, for a model in which the size does not say it all; else empty. */
  abstract String contents();

  @Override
  public void label(Map<String, String> parts) {
    parts.put(node.name(), Integer.toString(node.size()));
    String contents = node.size() == 0 ? "" : contents();
    if (!contents.isEmpty()) {
      parts.put(node.site().nameOf("holds"), "[" + contents.strip() + "]");
    }
    if (node.servers() != declaredServers) {
      parts.put(node.site().nameOf("servers"), Integer.toString(node.servers()));
    }
  }
}
