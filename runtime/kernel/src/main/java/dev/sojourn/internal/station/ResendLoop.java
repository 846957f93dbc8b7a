package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.ModelFault;
import java.util.ArrayList;
import java.util.List;

/** Names the handlers that have sent entities to each other until the stack overflowed. */
final class ResendLoop {
  /** A stack that overflows under fewer handlers than this is the model's own recursion. */
  private static final int LEAST_DEPTH = 20;

  private static final int MOST_NAMED = 8;

  private ResendLoop() {}

  static ModelFault of(List<Node<?>> nodes) {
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

  static boolean isDeep(int handlers) {
    return handlers >= LEAST_DEPTH;
  }
}
