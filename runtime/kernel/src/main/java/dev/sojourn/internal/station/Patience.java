package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;

/** How long each will wait at a node, and the source that has them give up. */
final class Patience<E extends AbstractEntity> extends Deadlines {
  private final Node<E> node;
  private final Delays delays;

  Patience(Node<E> node, Delays delays) {
    super(node.path().detail("patience"), node.requests);
    this.node = node;
    this.delays = delays;
  }

  /** What a newcomer has left: all of it, unless it was placed with an age. */
  double left(Request request) {
    double waited = kernel.now() - request.arrivedAt;
    if (waited == 0) {
      return draw(request);
    }
    return request.started
        ? NEVER
        : Preloading.beyond(waited, () -> draw(request), "patience", node) - waited;
  }

  private double draw(Request request) {
    return delays.checked(
        delays.sampler == null ? node.patience(node.entityOf(request)) : delays.sampler.next());
  }

  @Override
  void expire(Request request) {
    node.renege(request);
  }
}
