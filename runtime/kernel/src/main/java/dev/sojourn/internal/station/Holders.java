package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;

/** The units of a resource, and the requests that hold them. */
final class Holders extends ServerPool {
  final RequestSet set;
  private final ResourceNode<?> resource;

  Holders(ResourceNode<?> resource) {
    super(resource);
    this.resource = resource;
    set = new RequestSet(resource.requests);
  }

  @Override
  void start(Request request, boolean again) {
    if (request.started) {
      hold(request);
      request.requester().resumed(request);
    } else {
      AbstractEntity entity = request.entity;
      grant(request);
      resource.announce(entity);
    }
  }

  @Override
  void startAlone(Request request, boolean again) {
    if (resource.handsOver) {
      grant(request);
    } else {
      super.startAlone(request, again);
    }
  }

  void grant(Request request) {
    hold(request);
    request.started = true;
    resource.ledger.started(request);
    request.requester().granted(request);
  }

  private void hold(Request request) {
    request.state = Request.SERVED;
    set.add(request);
  }

  @Override
  void stop(Request served) {
    set.remove(served);
  }

  @Override
  void pause(Request served) {
    stop(served);
    served.requester().preempted(served);
  }

  @Override
  int span() {
    return set.size();
  }

  @Override
  Request memberAt(int index) {
    return set.get(index);
  }

  @Override
  boolean isEnding(Request served) {
    return served.requester().isEndingHold(served);
  }

  @Override
  boolean awaitsAnEnd() {
    for (int i = 0; i < set.size(); i++) {
      if (isEnding(set.get(i))) {
        resource.dueAt(kernel.now());
        return true;
      }
    }
    return false;
  }
}
