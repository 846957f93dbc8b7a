package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The servers of a node: how many there are, how busy they have been, and who loses one when there
 * are too few. What it means to be served is left to stations and to resources.
 */
abstract class ServerPool {
  final Kernel kernel;
  private final Node<?> node;
  final boolean shares;

  /** The units that requests have: above the number busy only where servers are shared. */
  private int held;

  private int limit;
  private int servers;

  /** Whether requests beyond the limit are preempted, and not left to finish. */
  private boolean sheds;

  /** No request in service ranks after this, which spares most searches for a victim. */
  private double weakestRank = Double.NEGATIVE_INFINITY;

  // The area under the number busy is busy * now + busyOffset.
  private double busyOffset;
  private double availableSince;
  private double availableArea;

  ServerPool(Node<?> node) {
    this.node = node;
    kernel = node.path().kernel();
    shares = node.rules.policy.shares();
  }

  /** Begins or resumes a service; {@code again} if its server has just ended another. */
  abstract void start(Request request, boolean again);

  /** Takes a request off its server. */
  abstract void stop(Request served);

  /** The same, for one that will come back. */
  abstract void pause(Request served);

  /** Every index of {@link #memberAt} is below this. */
  abstract int span();

  /** One of the requests in service, or null for a gap. */
  abstract @Nullable Request memberAt(int index);

  /** Whether a service ends at this instant. */
  abstract boolean isEnding(Request served);

  /** Whether any does. Preemption then waits, and the pool sees to it that it is asked again. */
  abstract boolean awaitsAnEnd();

  /** Starts a request that has its units, where nothing else is waiting to be done. */
  void startAlone(Request request, boolean again) {
    node.startGuarded(request, again);
  }

  /** Brings the node's due time up to date, after any change. */
  void retime() {}

  /** The most units that requests can have at once. */
  int limit(int count) {
    return count;
  }

  /** The present rank of a request in service. */
  double standing(Request served) {
    return served.order;
  }

  /** The server time had so far by a request with a share of 1 that was always in service. */
  double serverTime() {
    return kernel.now();
  }

  final int servers() {
    return servers;
  }

  final int busy() {
    return busyOf(held);
  }

  final int held() {
    return held;
  }

  /** The units that are free; negative in overtime. */
  final int room() {
    return limit - held;
  }

  final boolean mustShed() {
    return held > limit && sheds;
  }

  final void setServers(int count, boolean preempting) {
    int wasBusy = busy();
    settleAvailable(wasBusy);
    servers = count;
    limit = limit(count);
    sheds = preempting || shares;
    countBeyond(wasBusy);
  }

  /** Takes some units, or gives them back if the number is negative. */
  final void take(int units) {
    int before = held;
    held = before + units;
    if (Math.max(before, held) <= servers) {
      busyOffset -= QueueMeters.times(units, kernel.now());
    } else {
      countBeyond(busyOf(before));
    }
  }

  /** Where more are held than there are servers: in overtime, or by sharing. */
  private void countBeyond(int wasBusy) {
    int busy = busy();
    if (busy != wasBusy) {
      settleAvailable(wasBusy);
      busyOffset -= (busy - wasBusy) * kernel.now();
    }
  }

  private int busyOf(int units) {
    return shares ? Math.min(units, servers) : units;
  }

  final void noteRank(Request starting) {
    weakestRank =
        held == starting.units || starting.order > weakestRank ? starting.order : weakestRank;
  }

  /** False only if nobody in service would give way to a request. */
  boolean mayYieldTo(Request waiting) {
    return waiting.order < weakestRank;
  }

  /** Frees a server for a newcomer that is not yet in line; false if it has to join first. */
  boolean yieldAtOnce(Request newcomer) {
    return false;
  }

  /** Preempts one request for the next in line, but only if enough rank below that to let it in. */
  boolean makeRoom(Request next) {
    if (held > limit || !mayYieldTo(next)) {
      return false;
    }
    int within = room();
    Request weakest = null;
    for (int i = 0; i < span(); i++) {
      Request served = memberAt(i);
      if (served != null) {
        within += standing(served) > next.order ? served.units : 0;
        weakest = weakest == null || isWeaker(served, weakest) ? served : weakest;
      }
    }
    weakestRank = weakest == null ? Double.NEGATIVE_INFINITY : standing(weakest);
    if (weakest == null || within < next.units) {
      return false;
    }
    if (awaitsAnEnd()) {
      node.disturbed = true;
      return false;
    }
    Preemptions.preempt(node, weakest);
    return true;
  }

  /** Preempts requests, the weakest first, until the rest fit; false if it cannot yet. */
  boolean shed() {
    List<Request> served = members();
    if (served.isEmpty() || awaitsAnEnd()) {
      return false;
    }
    served.sort((a, b) -> a == b ? 0 : isWeaker(a, b) ? -1 : 1);
    for (int i = 0; i < served.size() && mustShed(); i++) {
      Preemptions.preempt(node, served.get(i));
    }
    return true;
  }

  /** The request with the least claim to its server, among those that are not ending now. */
  final @Nullable Request weakest() {
    Request weakest = null;
    for (int i = 0; i < span(); i++) {
      Request served = memberAt(i);
      if (served != null && !isEnding(served) && (weakest == null || isWeaker(served, weakest))) {
        weakest = served;
      }
    }
    return weakest;
  }

  /** The requests in service, in no order. */
  final List<Request> members() {
    List<Request> members = new ArrayList<>();
    for (int i = 0; i < span(); i++) {
      Request served = memberAt(i);
      if (served != null) {
        members.add(served);
      }
    }
    return members;
  }

  final double busyArea() {
    return busy() * kernel.now() + busyOffset;
  }

  /** A server that finishes its work after its shift counts as available until then. */
  final double availableArea() {
    return availableArea(busy());
  }

  private double availableArea(int busy) {
    return servers == Integer.MAX_VALUE
        ? Double.NaN
        : availableArea + Math.max(servers, busy) * (kernel.now() - availableSince);
  }

  private void settleAvailable(int busy) {
    availableArea = availableArea(busy);
    availableSince = kernel.now();
  }

  private boolean isWeaker(Request a, Request b) {
    double one = standing(a);
    double other = standing(b);
    return one == other ? a.ticket > b.ticket : one > other;
  }
}
