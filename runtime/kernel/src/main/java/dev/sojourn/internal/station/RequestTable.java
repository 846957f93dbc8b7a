package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /** Number 0 is never opened. It takes the writes that an empty list has no request for. */
  private Request[] all = {new Request(0)};

  private int made = 1;

  /** The closed ones are a stack, linked by {@code behind}. */
  private int spare = Request.NONE;

  private long tickets;

  RequestTable() {
    all[0].ticket = Long.MIN_VALUE;
  }

  public static RequestTable of(Kernel kernel) {
    if (kernel.requests() instanceof RequestTable shared) {
      return shared;
    }
    RequestTable fresh = new RequestTable();
    kernel.setRequests(fresh);
    return fresh;
  }

  /** The stations and resources of the run. */
  public List<Node<?>> nodes() {
    return nodes;
  }

  /** The resource of a request that is open. */
  public ResourceNode<?> resourceOf(Request request) {
    return (ResourceNode<?>) nodes.get(request.node);
  }

  /** Requests are numbered from 1 to this. */
  int count() {
    return made - 1;
  }

  public Request get(int id) {
    return all[id];
  }

  /** For {@code NONE}, a blank whose ticket is before all. There is no branch to mispredict. */
  Request orBlank(int id) {
    return all[id & ~(id >> 31)];
  }

  /** Null for {@code NONE}. */
  public @Nullable Request at(int id) {
    return id == Request.NONE ? null : all[id];
  }

  /** An entity's latest request at a station, open or closed, unless that has been used again. */
  @Nullable Request lastOf(AbstractEntity entity) {
    int id = Entities.request(entity);
    return id > 0 && id <= count() && all[id].entity == entity ? all[id] : null;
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
