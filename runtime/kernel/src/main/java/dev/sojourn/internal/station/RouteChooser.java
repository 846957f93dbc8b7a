package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.random.Stream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A route that has to know all its ways: to take them in turn, to compare them, or to fork. */
public abstract class RouteChooser<E extends AbstractEntity> {
  /** How a way is chosen. The constants are those of the public enum. */
  public enum Policy {
    RANDOM,
    ROUND_ROBIN,
    SHORTEST_QUEUE,
    LEAST_WAIT
  }

  /** Apart by more than any line is long. */
  private static final double TIER = 0x1p32;

  private final ComponentPath path;
  private final Kernel kernel;
  private final Policy policy;
  private final Stream stream;

  /** Null stands for the exit. */
  private final List<@Nullable StationNode<? super E>> ways = new ArrayList<>();

  /** Where the ways of each name begin; an array has several. */
  private final List<Integer> names = new ArrayList<>();

  private int turn;

  /** {@code declared} is null for a fork, which chooses nothing. */
  protected RouteChooser(ComponentPath path, @Nullable Policy declared) {
    this.path = path;
    kernel = path.kernel();
    stream = path.stream("routing");
    Policy set =
        declared == null ? null : path.settings().choice("policy", declared, Policy.values());
    policy = set == null ? Policy.RANDOM : set;
  }

  /** Calls {@link #name} for each name in the route, and then {@link #way} for each of its ways. */
  protected abstract void list();

  protected final void name() {
    names.add(ways.size());
  }

  protected final void way(@Nullable StationNode<? super E> node) {
    ways.add(node);
  }

  /** The next station, or null to exit. */
  public final @Nullable StationNode<? super E> choose() {
    requireListed();
    if (policy == Policy.SHORTEST_QUEUE || policy == Policy.LEAST_WAIT) {
      return best();
    }
    if (policy == Policy.RANDOM) {
      int name = stream.pick(names.size() - 1);
      return ways.get(names.get(name) + stream.pick(names.get(name + 1) - names.get(name)));
    }
    kernel.peek(
        "routes in turn, and whose turn it is is not in the state",
        "keep the turn in a @State field, and route by a method");
    StationNode<? super E> next = ways.get(turn);
    turn = (turn + 1) % ways.size();
    return next;
  }

  /** Sends a copy down every way. */
  public final void scatter(Fork<E> fork) {
    requireListed();
    for (StationNode<? super E> way : ways) {
      Jobs.forward(kernel, fork.copy(), way);
    }
  }

  /** The stations do not all exist yet when the sender is made. */
  private void requireListed() {
    if (names.isEmpty()) {
      list();
      name();
      if (policy == Policy.SHORTEST_QUEUE) {
        warnIfUnlike();
      }
    }
  }

  /** Sizes say who waits least only where the stations are alike. */
  private void warnIfUnlike() {
    StationNode<?> first = null;
    for (StationNode<?> way : ways) {
      first = first == null ? way : first;
      if (way == null || first == null) {
        continue;
      }
      boolean hasShifts = way.rules.schedule != null;
      if (hasShifts || way.roster.rostered() != first.roster.rostered()) {
        kernel.warn(
            path.declared()
                + " routes by SHORTEST_QUEUE, which compares only how many each station holds, but "
                + (hasShifts
                    ? way.name() + " has shifts, so entities may join it while it is closed"
                    : first.name()
                        + " and "
                        + way.name()
                        + " differ in servers, so entities may wait while a server is idle")
                + "; use Routing.LEAST_WAIT");
        return;
      }
    }
  }

  private @Nullable StationNode<? super E> best() {
    double least = Double.POSITIVE_INFINITY;
    int tied = 0;
    for (int i = 0; i < ways.size(); i++) {
      double cost = cost(ways.get(i));
      tied = cost < least ? 1 : cost == least ? tied + 1 : tied;
      least = cost < least ? cost : least;
    }
    int skip = tied == 1 ? 0 : stream.pick(tied);
    for (int i = 0; ; i++) {
      if (cost(ways.get(i)) == least && skip-- == 0) {
        return ways.get(i);
      }
    }
  }

  /** A full station costs more than any that has room, a closed one more again, the exit most. */
  private double cost(@Nullable StationNode<?> node) {
    if (node == null) {
      return 4 * TIER;
    }
    double tier = node.size() < node.capacity() ? 0 : TIER;
    if (policy == Policy.SHORTEST_QUEUE) {
      return tier + node.size();
    }
    if (node.servers() == 0) {
      return 2 * TIER + tier + node.size();
    }
    // Where servers are shared, those beyond one for each server slow the others as a line would.
    int ahead = node.waiting() + node.pool.held() - node.busy();
    return tier + (node.busy() < node.servers() ? -1 : (double) ahead / node.servers());
  }
}
