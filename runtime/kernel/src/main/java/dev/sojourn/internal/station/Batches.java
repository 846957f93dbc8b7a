package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Clock;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Forms the batches of a station: when enough wait, or one has waited out the time-out. */
final class Batches {
  private final Node<?> node;
  private final @Nullable Deadlines timeouts;

  /** How many wait for their first service. */
  private int waiting;

  /** How many of them have waited out the time-out, so that a batch may start short. */
  private int overdue;

  Batches(Node<?> node) {
    this.node = node;
    timeouts = node.rules.timeout < Clock.NEVER ? new Timeouts(node) : null;
  }

  boolean isReady() {
    return waiting >= node.rules.batch || overdue > 0;
  }

  /** Whether all who wait are short of a batch, and will stay so unless more come. */
  boolean isShort() {
    return !isReady() && waiting == node.waiting();
  }

  void joined(Request request) {
    waiting++;
    if (timeouts != null) {
      request.details().timeoutSlot = timeouts.set(request, node.rules.timeout);
    }
  }

  void left(Request request) {
    waiting--;
    if (timeouts != null && request.details().timeoutSlot == Request.NONE) {
      overdue--;
    } else if (timeouts != null) {
      timeouts.cancel(request.details().timeoutSlot);
    }
  }

  /** Takes the rest of a batch out of the line, and links it behind the first. */
  void gather(Request first) {
    int count = Math.min(node.rules.batch, waiting + 1);
    first.details().share = 1.0 / count;
    Request last = first;
    for (int i = 1; i < count; i++) {
      Request member = Objects.requireNonNull(node.line.order.first());
      node.line.leave(member);
      member.state = Request.BATCHED;
      member.details().leader = first;
      member.details().share = first.share();
      last.details().mate = member;
      last = member;
    }
  }

  /** Unlinks a batch that is in transit, and returns its members. */
  static List<Request> dissolve(Request first) {
    List<Request> members = first.members();
    for (Request member : members) {
      member.details().mate = null;
      member.state = Request.IN_TRANSIT;
    }
    return members;
  }

  private final class Timeouts extends Deadlines {
    Timeouts(Node<?> node) {
      super(node.path().detail("timeout"), node.requests);
    }

    @Override
    void expire(Request request) {
      cancel(request.details().timeoutSlot);
      request.details().timeoutSlot = Request.NONE;
      overdue++;
      node.settle();
    }
  }
}
