package dev.sojourn.internal.station;

/** How a request loses its server, or its place at a full node, to a better one. */
final class Preemptions {
  private Preemptions() {}

  /** A newcomer that would be first in line, and can preempt, need not join the line. */
  static boolean atOnce(Node<?> node, Request request) {
    if (!node.pool.mayYieldTo(request) || node.dispatching || node.pool.room() != 0) {
      return false;
    }
    Request first = node.line.next();
    return (first == null || request.precedes(first)) && node.pool.yieldAtOnce(request);
  }

  /** Preempts a request, unless a handler has taken it off its server meanwhile. */
  static void preempt(Node<?> node, Request first) {
    if (first.state != Request.SERVED || first.node != node.number) {
      return;
    }
    if (node.rules.preemption == QueueRules.Fate.DROP) {
      node.takeOut(first);
      Batches.dissolve(first).forEach(member -> node.lose(member, QueueEvent.DROP));
      return;
    }
    node.pool.pause(first);
    node.pool.take(-first.units);
    node.ledger.moveAll(first, 0, 1, -1);
    node.line.putBack(first);
  }

  /** Gives an arrival the place of the lowest request, if that is lower than itself. */
  static void evictFor(Node<?> node, Request arrival) {
    Request last = node.line.last();
    Request served = node.pool.weakest();
    Request lowest = last != null && (served == null || last.order >= served.order) ? last : served;
    if (lowest == null || lowest.order <= arrival.order) {
      node.lose(arrival, QueueEvent.DROP);
      return;
    }
    node.takeOut(lowest);
    node.accept(arrival);
    // In overtime nobody takes the server, and the end of that service must still be called off.
    node.dispatch(false);
    node.lose(lowest, QueueEvent.DROP);
  }
}
