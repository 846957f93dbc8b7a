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
  private @Nullable SimProcess head;
  private @Nullable SimProcess tail;

  Lane(ResourceNode<?> node, Kernel kernel) {
    this.node = node;
    this.kernel = kernel;
  }

  void request(SimProcess process) {
    process.lane = this;
    double now = kernel.now();
    process.inLaneSince = now;
    node.arrived();
    if (node.busy() < node.servers()) {
      node.change(1, 0, 1);
      node.started(0);
      process.goOn();
      return;
    }
    node.queued(now);
    if (head == null || tail == null) {
      head = process;
    } else {
      tail.behind = process;
    }
    tail = process;
    process.queue();
  }

  void release(SimProcess process) {
    process.lane = null;
    double now = kernel.now();
    SimProcess first = head;
    if (first == null || node.busy() > node.servers()) {
      node.change(-1, 0, -1);
      node.departed(now - process.inLaneSince);
    } else {
      node.turnedOver(now, now - process.inLaneSince, now - first.inLaneSince);
      grant(first);
    }
  }

  void grantAll() {
    for (SimProcess first = head; first != null && node.busy() < node.servers(); first = head) {
      node.change(0, -1, 1);
      node.started(kernel.now() - first.inLaneSince);
      grant(first);
    }
  }

  private void grant(SimProcess first) {
    head = first.behind;
    first.behind = null;
    first.wake(true);
  }

  /** Takes out all its users in order of arrival. It keeps no list of holders, so it searches. */
  List<SimProcess> drain(Scheduler scheduler) {
    List<SimProcess> users = new ArrayList<>();
    if (node.busy() > 0) {
      scheduler
          .lives()
          .filter(process -> process.lane == this)
          .distinct()
          .sorted(
              Comparator.<SimProcess>comparingDouble(process -> process.inLaneSince)
                  .thenComparingLong(process -> Entities.id(process.entity)))
          .forEachOrdered(users::add);
    }
    for (SimProcess process = head; process != null; process = process.behind) {
      users.add(process);
    }
    for (SimProcess process : users) {
      process.lane = null;
      process.behind = null;
    }
    return users;
  }

  void abandon() {
    head = null;
    tail = null;
  }
}
