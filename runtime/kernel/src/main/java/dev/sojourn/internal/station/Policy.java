package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.ComponentPath;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a discipline asks of a queue: the order of its line, whether that order takes servers from
 * others, and how the servers work. Each constant of the public enum brings its own.
 */
public class Policy {
  private static final Map<Enum<?>, Policy> OF_CONSTANT = new ConcurrentHashMap<>();

  /** Who is next in line. */
  public enum Order {
    FIRST_COME,
    LAST_COME,
    RANDOM,
    /** By {@code priority()} or {@code orderBy}. */
    PRIORITY,
    /** By the service time, which is then drawn on arrival. */
    WORK,
    /** By a rank that starts at 0, and that the servers change. */
    SERVICE
  }

  private final Order order;
  private final boolean preempts;

  public Policy(Order order, boolean preempts) {
    this.order = order;
    this.preempts = preempts;
  }

  /** The policy of a constant of the public enum, which lies above this package. */
  public static Policy of(Enum<?> discipline) {
    return Objects.requireNonNull(OF_CONSTANT.get(discipline));
  }

  /** Called by each constant of the public enum. */
  public final void standFor(Enum<?> discipline) {
    OF_CONSTANT.put(discipline, this);
  }

  public final Order order() {
    return order;
  }

  /** Whether the next in line takes the server of one that ranks lower. */
  public final boolean preempts() {
    return preempts;
  }

  /** Whether there can be more in service than there are servers, each with a share. */
  public boolean shares() {
    return false;
  }

  /** Whether a service is cut into turns, between which it goes back in line. */
  public boolean takesTurns() {
    return false;
  }

  /** Whether it needs no service times, which a resource never knows. */
  public final boolean suitsResource() {
    return order != Order.WORK && !takesTurns() && !shares();
  }

  /** Whether a server can take several entities as one. */
  public final boolean allowsBatches() {
    return suitsResource() && !preempts;
  }

  /** Whether nobody can be passed over for ever. */
  public final boolean isFair() {
    return order == Order.FIRST_COME || order == Order.RANDOM;
  }

  /** What keeps the solver from it, to follow its name; null if nothing does. */
  public @Nullable String whyUnsolvable() {
    return order == Order.WORK
        ? "which ranks by service times that are not in the state; use PRIORITY or PREEMPTIVE"
            + " with a class for each length of entity"
        : null;
  }

  TimedPool servers(StationNode<?> station) {
    return new TimedPool(station);
  }

  final LineOrder line(RequestTable requests, ComponentPath path) {
    return switch (order) {
      case FIRST_COME, LAST_COME -> new ListLine(requests, order == Order.LAST_COME);
      case RANDOM -> new RandomLine(requests, path.stream("discipline"));
      case PRIORITY, WORK, SERVICE -> new PriorityLine(requests);
    };
  }
}
