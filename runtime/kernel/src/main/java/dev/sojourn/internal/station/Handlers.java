package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Follower;
import dev.sojourn.internal.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;

/** Runs handlers, and names those that send entities to each other until the stack overflows. */
final class Handlers {
  /** A stack that overflows under fewer handlers than this is the model's own recursion. */
  private static final int LEAST_DEPTH = 20;

  private static final int MOST_NAMED = 8;

  private Handlers() {}

  static <E extends AbstractEntity> void run(Node<E> node, QueueEvent event, E entity) {
    RequestTable requests = node.requests;
    Kernel kernel = node.pool.kernel;
    Follower follower = kernel.population().follower();
    AbstractEntity outer = follower == null ? null : follower.handle(entity);
    requests.handlerDepth++;
    kernel.enterCallback();
    try {
      if (event == QueueEvent.ARRIVAL) {
        node.onArrival(entity);
      } else if (event == QueueEvent.SERVICE) {
        node.onService(entity);
      } else if (event == QueueEvent.DEPARTURE) {
        node.onDeparture(entity);
      } else if (event == QueueEvent.DROP) {
        node.onDrop(entity);
      } else {
        node.onRenege(entity);
      }
    } catch (StackOverflowError overflow) {
      node.overflowed |= event.bit;
      requests.overflowDepth = Math.max(requests.overflowDepth, requests.handlerDepth);
      if (requests.handlerDepth == 1 && requests.overflowDepth >= LEAST_DEPTH) {
        throw loop(requests.nodes);
      }
      throw overflow;
    } finally {
      requests.handlerDepth--;
      kernel.leaveCallback();
      if (follower != null) {
        follower.handle(outer);
      }
    }
  }

  private static ModelFault loop(List<Node<?>> nodes) {
    List<String> names = new ArrayList<>();
    for (Node<?> node : nodes) {
      for (QueueEvent event : QueueEvent.values()) {
        if ((node.overflowed & event.bit) != 0) {
          names.add(event.annotation + " of " + node.name());
        }
      }
    }
    return new ModelFault(
        "entities are sent round a loop without end, in which no time passes: "
            + String.join(" -> ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
            + (names.size() > MOST_NAMED ? " -> ..." : " -> " + names.get(0))
            + "; let a retry wait, with sim.after(delay, () -> station.send(entity)), or count the"
            + " attempts and give up");
  }
}
