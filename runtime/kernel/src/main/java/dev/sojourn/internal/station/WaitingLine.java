package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Those who wait at a node: in the order of its discipline, and with their time-outs. */
final class WaitingLine {
  final LineOrder order;
  final @Nullable Deadlines patience;
  final @Nullable Batches batches;

  /** Whether the order is all there is: nobody gives up, waits for a batch or is put back first. */
  private final boolean isOrderAll;

  private final Node<?> node;

  /** Those who lost a server. They go first, where the discipline does not preempt by itself. */
  private @Nullable PriorityLine interrupted;

  WaitingLine(Node<?> node, @Nullable Deadlines patience) {
    this.node = node;
    QueueRules rules = node.rules;
    Policy policy = rules.policy;
    this.patience = patience;
    batches = rules.batch > 1 ? new Batches(node) : null;
    isOrderAll = patience == null && batches == null && (policy.preempts() || !rules.preempts());
    boolean isBare =
        isOrderAll && policy.order() == Policy.Order.FIRST_COME && !policy.takesTurns();
    order =
        isBare && node instanceof StationNode
            ? new EntityLine(node.requests, node.number)
            : policy.line(node.requests, node.path());
  }

  /** The line if it is a list and nothing else; otherwise null. */
  @Nullable ListLine plain() {
    boolean isFifo = node.rules.policy.order() == Policy.Order.FIRST_COME;
    return isOrderAll && isFifo && order instanceof ListLine list ? list : null;
  }

  /** Gives a request to all in a line by arrival; null for any other kind of line. */
  @Nullable ListLine asList() {
    return order instanceof EntityLine bare
        ? bare.asList()
        : order instanceof ListLine list ? list : null;
  }

  /** Puts a request at its place, until it is served or {@code endurance} is over. */
  void join(Request request, double endurance) {
    request.state = Request.WAITING;
    order.add(request);
    if (patience != null && endurance < Clock.NEVER) {
      request.patienceSlot = patience.set(request, endurance);
    }
    if (batches != null) {
      batches.joined(request);
    }
  }

  /** Takes back a service that was preempted, with its batch. */
  void putBack(Request preempted) {
    preempted.state = Request.PREEMPTED;
    if (node.rules.policy.preempts()) {
      order.add(preempted);
      return;
    }
    if (interrupted == null) {
      interrupted = new PriorityLine(node.requests);
    }
    interrupted.add(preempted);
  }

  /** The request that a free server would take, if there is one. */
  @Nullable Request next() {
    Request resuming = interrupted == null ? null : interrupted.first();
    return resuming != null || (batches != null && !batches.isReady()) ? resuming : order.first();
  }

  /** Takes out the next of a line that is not empty, and has no batches. */
  Request poll() {
    if (isOrderAll) {
      return order.poll();
    }
    Request next = Objects.requireNonNull(next());
    leave(next);
    return next;
  }

  /** The last of a line by priority. */
  @Nullable Request last() {
    return ((PriorityLine) order).last();
  }

  /** Takes out the next request, as the first of its batch. */
  void take(Request next) {
    leave(next);
    if (batches != null && !next.started) {
      batches.gather(next);
    }
  }

  /** Takes out any request, and stops its timers. */
  void leave(Request request) {
    if (interrupted != null && request.state == Request.PREEMPTED) {
      interrupted.remove(request);
    } else {
      order.remove(request);
    }
    if (patience != null && request.patienceSlot != Request.NONE) {
      patience.cancel(request.patienceSlot);
      request.patienceSlot = Request.NONE;
    }
    if (batches != null && !request.started) {
      batches.left(request);
    }
    request.state = Request.IN_TRANSIT;
  }

  /** In the order in which they would be served. The first of a batch stands for it. */
  List<Request> toList() {
    List<Request> all = interrupted();
    all.addAll(order.toList());
    return all;
  }

  List<Request> interrupted() {
    return interrupted == null ? new ArrayList<>(0) : interrupted.toList();
  }
}
