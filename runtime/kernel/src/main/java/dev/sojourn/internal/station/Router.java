package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.random.Stream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A route that has to know all its ways: to take them in turn, to compare them, or to fork. */
public abstract class Router<E extends AbstractEntity> {
  /** How a way is chosen. The constants are those of the public enum. */
  public enum Policy {
    RANDOM,
    ROUND_ROBIN,
    SHORTEST_QUEUE
  }

  private final Kernel kernel;
  private final Policy policy;
  private final Stream stream;

  /** Null stands for the exit. */
  private final List<@Nullable Node<? super E>> ways = new ArrayList<>();

  /** Where the ways of each name begin; an array has several. */
  private final List<Integer> names = new ArrayList<>();

  private int turn;

  /** {@code declared} is null for a fork, which chooses nothing. */
  protected Router(ComponentPath path, @Nullable Policy declared) {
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

  protected final void way(@Nullable Node<? super E> node) {
    ways.add(node);
  }

  /** The next station, or null to exit. */
  public final @Nullable Node<? super E> choose() {
    requireListed();
    if (policy == Policy.SHORTEST_QUEUE) {
      return shortest();
    }
    if (policy == Policy.RANDOM) {
      int name = stream.pick(names.size() - 1);
      return ways.get(names.get(name) + stream.pick(names.get(name + 1) - names.get(name)));
    }
    kernel.peek(
        "routes in turn, and whose turn it is is not in the state",
        "keep the turn in a @State field, and route by a method");
    Node<? super E> next = ways.get(turn);
    turn = (turn + 1) % ways.size();
    return next;
  }

  /** Sends a copy down every way. */
  public final void scatter(Fork<E> fork) {
    requireListed();
    for (Node<? super E> way : ways) {
      Jobs.forward(kernel, fork.copy(), way);
    }
  }

  /** The stations do not all exist yet when the sender is made. */
  private void requireListed() {
    if (names.isEmpty()) {
      list();
      name();
    }
  }

  private @Nullable Node<? super E> shortest() {
    long least = Long.MAX_VALUE;
    int tied = 0;
    for (int i = 0; i < ways.size(); i++) {
      long length = length(ways.get(i));
      tied = length < least ? 1 : length == least ? tied + 1 : tied;
      least = Math.min(least, length);
    }
    int skip = tied == 1 ? 0 : stream.pick(tied);
    for (int i = 0; ; i++) {
      if (length(ways.get(i)) == least && skip-- == 0) {
        return ways.get(i);
      }
    }
  }

  /** A full station counts as longer than any that has room, and the exit as longer still. */
  private static long length(@Nullable Node<?> node) {
    if (node == null) {
      return Long.MAX_VALUE;
    }
    return node.size() + (node.size() < node.capacity() ? 0L : Integer.MAX_VALUE);
  }
}
