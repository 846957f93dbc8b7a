package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The requests of one run, which all its nodes share. They are reused, and refer to each other by
 * number, so queueing allocates nothing and hardly ever meets the collector's barriers.
 */
public final class RequestTable {
  final List<Node<?>> nodes = new ArrayList<>();

  /** How many handlers are running, each called by the one before. */
  int handlerDepth;

  /** The most that were running when the stack overflowed. */
  int overflowDepth;

  private Request[] all = new Request[4];
  private int made;

  /** The closed ones are a stack, linked by {@code behind}. */
  private int spare = Request.NONE;

  private long tickets;

  RequestTable() {}

  public static RequestTable of(Kernel kernel) {
    if (kernel.requests() instanceof RequestTable shared) {
      return shared;
    }
    RequestTable fresh = new RequestTable();
    kernel.setRequests(fresh);
    return fresh;
  }

  /** Whether a handler of any station or resource is running. */
  public boolean isInHandler() {
    return handlerDepth > 0;
  }

  /** The stations and resources of the run. */
  public List<Node<?>> nodes() {
    return nodes;
  }

  /** The resource of a request that is open. */
  public ResourceNode<?> resourceOf(Request request) {
    return (ResourceNode<?>) nodes.get(request.node);
  }

  /** Every number of a request is below this. */
  int count() {
    return made;
  }

  Request get(int id) {
    return all[id];
  }

  StationNode<?> stationOf(Request request) {
    return (StationNode<?>) nodes.get(request.node);
  }

  Request open(AbstractEntity entity, int node, double now) {
    Request request = spare == Request.NONE ? make() : all[spare];
    spare = request.behind;
    request.open(entity, node, now);
    return request;
  }

  /** Takes back a request that is in transit. */
  void close(Request request) {
    request.behind = spare;
    spare = request.id;
  }

  long nextTicket() {
    return tickets++;
  }

  /** Lets go of everything, for a run that is out of memory. */
  void abandon() {
    Arrays.fill(all, null);
  }

  private Request make() {
    if (made == all.length) {
      all = Arrays.copyOf(all, 2 * made);
    }
    Request request = new Request(made);
    request.behind = Request.NONE;
    all[made++] = request;
    return request;
  }
}
