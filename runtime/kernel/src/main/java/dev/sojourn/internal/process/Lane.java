package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Kernel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The short way through a plain resource: one unit each, first come first served, and nobody gives
 * up. The processes themselves are the links of the line, so a request makes no object. The first
 * thing that does not fit closes the lane for good, and its users get {@link Claim}s.
 */
final class Lane {
  final ResourceNode<?> node;
  private final Kernel kernel;
  private @Nullable Life head;
  private @Nullable Life tail;

  Lane(ResourceNode<?> node, Kernel kernel) {
    this.node = node;
    this.kernel = kernel;
  }

  void request(Life life) {
    life.lane = this;
    double now = kernel.now();
    life.inLaneSince = now;
    node.arrived();
    if (node.busy() < node.servers()) {
      node.change(1, 0, 1);
      node.started(0);
      life.goOn();
      return;
    }
    node.queued(now);
    if (head == null || tail == null) {
      head = life;
    } else {
      tail.behind = life;
    }
    tail = life;
    life.queue();
  }

  void release(Life life) {
    life.lane = null;
    double now = kernel.now();
    Life first = head;
    if (first == null || node.busy() > node.servers()) {
      node.change(-1, 0, -1);
      node.departed(now - life.inLaneSince);
    } else {
      node.turnedOver(now, now - life.inLaneSince, now - first.inLaneSince);
      grant(first);
    }
  }

  void grantAll() {
    for (Life first = head; first != null && node.busy() < node.servers(); first = head) {
      node.change(0, -1, 1);
      node.started(kernel.now() - first.inLaneSince);
      grant(first);
    }
  }

  private void grant(Life first) {
    head = first.behind;
    first.behind = null;
    first.wake(true);
  }

  /** Takes out all its users in order of arrival. It keeps no list of holders, so it searches. */
  List<Life> drain(Scheduler scheduler) {
    List<Life> users = new ArrayList<>();
    if (node.busy() > 0) {
      scheduler
          .lives()
          .filter(life -> life.lane == this)
          .distinct()
          .sorted(
              Comparator.<Life>comparingDouble(life -> life.inLaneSince)
                  .thenComparingLong(life -> Entities.id(life.actor)))
          .forEachOrdered(users::add);
    }
    for (Life life = head; life != null; life = life.behind) {
      users.add(life);
    }
    for (Life life : users) {
      life.lane = null;
      life.behind = null;
    }
    return users;
  }

  void abandon() {
    head = null;
    tail = null;
  }
}
