package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Phase;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a resource, whose holders end their own services. Only the first in line is granted, so a
 * small request never overtakes a large one; but a joint request is passed over while it lacks a
 * unit elsewhere.
 */
public class ResourceNode<E extends AbstractEntity> extends Node<E> {
  private final Holders holders;

  /** Whether nobody is ever preempted, and no handler could see a unit pass from hand to hand. */
  final boolean handsOver;

  /** Its clock falls due only to look again at a preemption that has waited for a hold to end. */
  public ResourceNode(ComponentPath path, QueueRules declared) {
    super(path, Phase.PATIENCE, declared.forResource(path));
    holders = (Holders) pool;
    boolean isWatched =
        rules.isHandled(QueueEvent.SERVICE) || rules.isHandled(QueueEvent.DEPARTURE);
    handsOver = !isWatched && !rules.preempts();
  }

  /** Makes a request, which then goes to {@link #submit} or {@link #submitAll}. */
  public final Request open(E entity, int units, Requester requester) {
    Request request = open(entity);
    request.units = units;
    if (request.requester != requester) {
      request.requester = requester;
    }
    return request;
  }

  /** The request arrives. It may be granted or turned away before this returns. */
  public final void submit(Request request) {
    ledger.arrived(request.group);
    handle(QueueEvent.ARRIVAL, entityOf(request));
    if (request.isAborted()) {
      ledger.lost(request, true);
      close(request);
    } else {
      admit(request, size() < capacity());
    }
  }

  /** Whether an open request is one of its own. */
  public final boolean has(Request request) {
    return request.node == number;
  }

  /**
   * Requests for different resources arrive, to be granted all at once. When one of them is turned
   * away or cancelled, the others can never be granted, and the requester must cancel them too.
   */
  public static void submitAll(RequestTable requests, List<Request> joint) {
    for (int i = 0; joint.size() > 1 && i < joint.size(); i++) {
      joint.get(i).details().partner = joint.get((i + 1) % joint.size());
    }
    for (Request request : joint) {
      if (request.isAborted()) {
        requests.resourceOf(request).close(request);
      } else {
        requests.resourceOf(request).submit(request);
      }
    }
  }

  /** Closes a request: one that was granted is released, and any other reneges. */
  public final void cancel(Request request) {
    if (request.state == Request.IN_TRANSIT) {
      request.details().aborted = true;
      return;
    }
    if (handsOver && request.state == Request.SERVED) {
      release(request);
      return;
    }
    E entity = entityOf(request);
    boolean wasGranted = request.started;
    takeOut(request);
    if (wasGranted) {
      ledger.departed(request);
    } else {
      ledger.lost(request, true);
    }
    close(request);
    handle(wasGranted ? QueueEvent.DEPARTURE : QueueEvent.RENEGE, entity);
    dispatch(false);
  }

  /**
   * A release that no handler sees. The next in line takes over if it asks for just these units.
   */
  private void release(Request done) {
    boolean mayPass = ledger.waiting > 0 && pool.room() == 0 && !dispatching;
    Request next = !mayPass ? null : plainLine != null ? plainLine.head() : line.next();
    if (next == null || next.units != done.units || next.partner() != null) {
      holders.set.remove(done);
      pool.take(-done.units);
      ledger.move(done, -1, 0, -1);
      ledger.departed(done);
      done.state = Request.IN_TRANSIT;
      requests.close(done);
      if (ledger.waiting > 0) {
        dispatch(false);
      }
      return;
    }
    poll();
    ledger.turnOver(done, next.group, next.arrivedAt, kernel.now());
    holders.set.replace(done, next);
    done.state = Request.IN_TRANSIT;
    requests.close(done);
    next.state = Request.SERVED;
    next.started = true;
    next.requester().granted(next);
  }

  /** Takes back a request as if it had never arrived, since its entity is served elsewhere. */
  public final void retract(Request waiting) {
    takeOut(waiting);
    ledger.retracted(waiting);
    close(waiting);
    dispatch(false);
  }

  /** The units that a request could have at once. */
  public final int available() {
    return Math.max(0, pool.room());
  }

  /** The most units that it has had, or that its shifts promise. */
  public final int mostServers() {
    return roster.most();
  }

  /** The requests that wait, the next first. Those that were preempted are among them. */
  public final List<Request> waiters() {
    return line.toList();
  }

  /** In order of arrival. */
  public final List<Request> holders() {
    return holders.set.byArrival();
  }

  @Override
  public final List<InService> inService() {
    return holders().stream().map(request -> new InService(request.entity, NEVER)).toList();
  }

  @Override
  final @Nullable Request next() {
    Request first = super.next();
    if (first == null || first.partner() == null) {
      return first;
    }
    for (Request request : waiters()) {
      if (request.partner() == null || isFreeEverywhere(request)) {
        return request;
      }
    }
    return null;
  }

  private boolean isFreeEverywhere(Request joint) {
    Request request = joint;
    do {
      if (request.partner() == null || request.state != Request.WAITING) {
        return false;
      }
      ResourceNode<?> resource = requests.resourceOf(request);
      if (request.units > resource.pool.room() || resource.isOwedBefore(request)) {
        return false;
      }
      request = request.partner();
    } while (request != joint);
    return true;
  }

  /** Whether a request for this resource alone stands ahead in line. */
  private boolean isOwedBefore(Request joint) {
    return super.next() != joint
        && waiters().stream().takeWhile(ahead -> ahead != joint).anyMatch(r -> r.partner() == null);
  }

  @Override
  final void start(Request next, boolean again) {
    if (next.partner() == null) {
      super.start(next, again);
    } else {
      startAll(next);
    }
  }

  /** All the units are taken before anyone hears of it, since a handler may change a resource. */
  private void startAll(Request first) {
    List<Request> joint = new ArrayList<>();
    for (Request request = first; request != null && request.partner() != null; ) {
      joint.add(request);
      Request partner = request.partner();
      request.details().partner = null;
      request = partner;
    }
    List<ResourceNode<?>> resources = new ArrayList<>();
    List<AbstractEntity> entities = new ArrayList<>();
    for (Request request : joint) {
      ResourceNode<?> resource = requests.resourceOf(request);
      resources.add(resource);
      entities.add(request.entity);
      resource.line.leave(request);
      resource.ledger.move(request, 0, -1, 1);
      resource.occupy(request);
      resource.holders.grant(request);
    }
    for (int i = 0; i < joint.size(); i++) {
      resources.get(i).announce(entities.get(i));
      resources.get(i).dispatch(false);
    }
  }

  @SuppressWarnings("unchecked") // It made a request here.
  final void announce(AbstractEntity entity) {
    handle(QueueEvent.SERVICE, (E) entity);
  }

  @Override
  final void takeOut(Request request) {
    boolean wasPreempted = request.state == Request.PREEMPTED;
    super.takeOut(request);
    if (wasPreempted) {
      request.requester().resumed(request);
    }
  }

  @Override
  final void turnAway(Request request, QueueEvent why) {
    E entity = entityOf(request);
    breakRing(request);
    request.requester().turnedAway(request, why == QueueEvent.RENEGE);
    close(request);
    handle(why, entity);
  }

  private void close(Request request) {
    breakRing(request);
    requests.close(request);
  }

  /**
   * Leaves the rest of a joint request leading to one that never waits, so that none is granted.
   */
  private static void breakRing(Request leaving) {
    Request request = leaving.partner();
    if (request == null) {
      return;
    }
    leaving.details().partner = null;
    while (request != null && request != leaving && request != Request.GONE) {
      Request partner = request.partner();
      request.details().partner = Request.GONE;
      request = partner;
    }
  }

  @Override
  public final void fire() {
    kernel.uncount();
    setDue(NEVER);
    dispatch(false);
  }

  /** It goes ahead of the time-outs of its instant. */
  @Override
  protected final double since() {
    return -1;
  }

  @Override
  protected final boolean keepsRunAlive() {
    if (waiting() == 0 || roster.promised() <= servers()) {
      return due() < NEVER;
    }
    Request first = waiters().get(0);
    return first.partner() == null && first.units <= roster.promised() - pool.held();
  }

  @Override
  final ServerPool newPool() {
    return new Holders(this);
  }
}
