package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A station's line where all that matters of those who wait is when they came. It keeps the bare
 * entities in a ring, which makes networks of such stations a quarter faster. Whoever asks for a
 * request gets one: the entities at the head of the ring then move to a list, which stands in
 * front.
 */
final class EntityLine implements LineOrder {
  /** In place of the request of an entity in a ring, less the number of its node. */
  static final int IN_RING = -3;

  private final RequestTable requests;
  private final int node;
  private @Nullable AbstractEntity[] ring = new AbstractEntity[4];
  private double[] arrivals = new double[ring.length];
  private int head;
  private int tail;

  /** How many are in the list: nearly always none. */
  private int listed;

  private @Nullable ListLine front;

  EntityLine(RequestTable requests, int node) {
    this.requests = requests;
    this.node = node;
  }

  /** Takes an arrival of some class that has no request. */
  void push(AbstractEntity entity, int group, double now) {
    if (tail - head == ring.length) {
      grow();
    }
    Entities.setStatus(entity, Entities.INSIDE);
    Entities.setRequest(entity, IN_RING - node);
    Entities.setMeasuredAs(entity, (short) group);
    arrivals[tail & (arrivals.length - 1)] = now;
    ring[tail++ & (ring.length - 1)] = entity;
  }

  /** Whether there is a first in line, and it is in the ring. */
  boolean canPop() {
    return head != tail && listed == 0;
  }

  /** When the one came that {@link #pop} would give. */
  double firstArrival() {
    return arrivals[head & (arrivals.length - 1)];
  }

  @SuppressWarnings("NullAway") // There are no gaps.
  AbstractEntity pop() {
    int at = head++ & (ring.length - 1);
    AbstractEntity entity = ring[at];
    ring[at] = null;
    return entity;
  }

  @Override
  public void add(Request request) {
    asList().append(request);
    listed++;
  }

  @Override
  public @Nullable Request first() {
    if (canPop()) {
      moveToFront();
    }
    return front().first();
  }

  @Override
  public Request poll() {
    return canPop() ? popRequest() : LineOrder.super.poll();
  }

  @Override
  public void remove(Request request) {
    front().remove(request);
    listed--;
  }

  @Override
  public List<Request> toList() {
    return asList().toList();
  }

  /** The whole line, to be read only. */
  ListLine asList() {
    while (head != tail) {
      moveToFront();
    }
    return front();
  }

  @Override
  public void abandon() {
    Arrays.fill(ring, null);
  }

  private void moveToFront() {
    Request request = popRequest();
    request.state = Request.WAITING;
    front().append(request);
    listed++;
  }

  private Request popRequest() {
    double arrivedAt = firstArrival();
    AbstractEntity entity = pop();
    Request request = requests.open(entity, node, arrivedAt);
    request.standFor(entity, arrivedAt);
    request.ticket = requests.nextTicket();
    return request;
  }

  private ListLine front() {
    if (front == null) {
      front = new ListLine(requests, false);
    }
    return front;
  }

  private void grow() {
    @Nullable AbstractEntity[] larger = new AbstractEntity[2 * ring.length];
    double[] times = new double[larger.length];
    for (int at = head; at != tail; at++) {
      times[at & (times.length - 1)] = arrivals[at & (arrivals.length - 1)];
      larger[at & (larger.length - 1)] = ring[at & (ring.length - 1)];
    }
    ring = larger;
    arrivals = times;
  }
}
