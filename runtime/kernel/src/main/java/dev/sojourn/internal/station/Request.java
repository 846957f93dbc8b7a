package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One entity's call on a station or a resource, from its arrival until it leaves. Requests are
 * reused, so let go of one once it is closed.
 */
public final class Request implements Cloneable {
  /** In place of the number of a request, a slot or a class. */
  public static final int NONE = -1;

  /** Its node is busy with it: it is arriving, starting or leaving, and is in no line or pool. */
  static final byte IN_TRANSIT = 0;

  static final byte WAITING = 1;
  static final byte SERVED = 2;
  static final byte PREEMPTED = 3;
  static final byte BLOCKED = 4;

  /** It follows the first of its batch, whose state stands for all. */
  static final byte BATCHED = 5;

  /** The partner of those whose joint request has lost a part. It never waits. */
  static final Request GONE = new Request(NONE);

  static final Comparator<Request> BY_RANK = (a, b) -> a == b ? 0 : a.precedes(b) ? -1 : 1;

  public final int id;

  @SuppressWarnings("NullAway.Init") // Set when it is opened.
  AbstractEntity entity;

  /** The number of its node. */
  int node;

  // Not an enum, since storing a reference costs the collector's barrier.
  byte state;

  /** Whether its first service has begun. */
  boolean started;

  /** Its class among those that are measured apart. */
  short group;

  int units;

  /** Its slot in the tournament or set that holds it; in a {@link ListLine}, who is ahead. */
  int slot;

  /** Who is behind it in a {@link ListLine}. */
  int behind;

  int patienceSlot = NONE;

  /** Its rank, least first. */
  double order;

  /** The work that remains beyond the present turn at a server. */
  double left;

  /** Counts arrivals. Of equal ranks, the least ticket goes first. */
  long ticket;

  /** When its present turn at a server began. */
  double startedAt;

  double arrivedAt;

  @Nullable Requester requester;

  /** Left to the requester, to link the requests that it holds by their numbers. */
  public int earlier;

  private @Nullable Details details;

  /** What few requests need, kept apart so that the others stay small. */
  static final class Details {
    /** The whole service time, where a restart or the discipline needs it. */
    double work;

    /** How many servers it accounts for in the utilization of its class; NaN for its units. */
    double share = Double.NaN;

    /** It was aborted in transit, and is to go as soon as its node is done with it. */
    boolean aborted;

    int timeoutSlot = NONE;

    /** The next member of its batch. */
    @Nullable Request mate;

    /** The first of its batch, while it is {@link #BATCHED}. */
    @Nullable Request leader;

    /** The members of a served batch that have yet to leave, itself among them. */
    @Nullable List<Request> batch;

    /** Where it is to go, while it is {@link #BLOCKED}. */
    @Nullable Gate awaited;

    /** The next in a ring of requests that are granted all together. */
    @Nullable Request partner;
  }

  Request(int id) {
    this.id = id;
  }

  /** Makes it as new, for an arrival. */
  void open(AbstractEntity arriving, int at, double now) {
    // An entity that moves on to the next node gets back the request that it has just closed.
    if (entity != arriving) {
      entity = arriving;
    }
    node = at;
    started = false;
    units = 1;
    order = 0;
    arrivedAt = now;
    if (details != null) {
      details.share = Double.NaN;
      details.aborted = false;
    }
  }

  /** Makes it the request of an entity that has waited without one. */
  void standFor(AbstractEntity waiter, double since) {
    if (entity != waiter) {
      entity = waiter;
    }
    arrivedAt = since;
    group = Entities.measuredAs(waiter);
    Entities.setRequest(waiter, id);
  }

  Details details() {
    if (details == null) {
      details = new Details();
    }
    return details;
  }

  boolean isAborted() {
    return details != null && details.aborted;
  }

  double share() {
    return details == null || Double.isNaN(details.share) ? units : details.share;
  }

  @Nullable Request mate() {
    return details == null ? null : details.mate;
  }

  @Nullable Request partner() {
    return details == null ? null : details.partner;
  }

  public AbstractEntity entity() {
    return entity;
  }

  public int units() {
    return units;
  }

  /** Whether it has been granted, though it may have been preempted since. */
  public boolean isGranted() {
    return started;
  }

  public boolean isPreempted() {
    return state == PREEMPTED;
  }

  /** Whether it waits with a patience that will run out. */
  public boolean mayRenege() {
    return patienceSlot != NONE;
  }

  /** Who made it, at a resource. */
  public Requester requester() {
    return Objects.requireNonNull(requester);
  }

  public boolean isOf(Requester maker) {
    return requester == maker;
  }

  /** Whether it goes before another in a line by rank. */
  boolean precedes(Request other) {
    return order == other.order ? ticket < other.ticket : order < other.order;
  }

  /** Itself and the rest of its batch. */
  List<Request> members() {
    List<Request> members = new ArrayList<>(1);
    for (Request member = this; member != null; member = member.mate()) {
      members.add(member);
    }
    return members;
  }
}
