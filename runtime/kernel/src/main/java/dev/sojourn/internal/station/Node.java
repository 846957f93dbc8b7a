package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Adjustable;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.ParameterChange;
import dev.sojourn.internal.kernel.Phase;
import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place where entities queue for servers. The rules of queueing are all here and in its {@link
 * ServerPool}; a station and a resource differ only in what ends a service, and in who is told. The
 * generated subclass overrides the hooks that the model has code for.
 */
public abstract class Node<E extends AbstractEntity> extends Clock implements Metered, Adjustable {
  final RequestTable requests;
  final QueueRules rules;
  final Ledger ledger;
  final ServerPool pool;
  final WaitingLine line;
  final Roster roster;

  // What every event asks of the rules is copied here, to spare a large model a cache miss.
  final int number;
  private final int handled;
  private final boolean hasClasses;
  private final boolean ranks;
  private final boolean preempts;
  private int capacity;

  /** While it is set, a handler that changes the node leaves the consequences to the loop. */
  boolean dispatching;

  /** Whether something has been put off: by such a handler, or until a service has ended. */
  boolean disturbed;

  /** The events whose handlers a stack overflow has passed through. */
  int overflowed;

  /** An entity in service, and when it will end as things stand; infinite if that is unknown. */
  public record InService(AbstractEntity job, double due) {}

  // The parts only store the reference until the model is built.
  @SuppressWarnings("this-escape")
  Node(ComponentPath path, Phase phase, QueueRules rules) {
    super(path, phase, rules.group == null);
    this.rules = rules;
    requests = RequestTable.of(kernel);
    number = requests.nodes.size();
    requests.nodes.add(this);
    capacity = rules.capacity;
    handled = rules.handled;
    hasClasses = !rules.classes.isEmpty();
    preempts = rules.policy.preempts();
    Policy.Order order = rules.policy.order();
    ranks = order == Policy.Order.PRIORITY || order == Policy.Order.WORK;
    ledger = new Ledger(this);
    pool = newPool();
    line = new WaitingLine(this);
    roster = new Roster(this);
    if (rules.group == null) {
      kernel.measure(this);
    }
  }

  abstract ServerPool newPool();

  /**
   * Closes a request that was dropped or has reneged, tells whom it concerns, and runs handlers.
   */
  abstract void turnAway(Request request, QueueEvent why);

  /** Those on a server, whether or not it works for them. */
  public abstract List<InService> inService();

  /** An entity's place in a line by priority, least first. */
  protected double orderBy(E entity) {
    return -(double) entity.priority();
  }

  /** An entity's patience, where a method of the model gives it. */
  protected double patience(E entity) {
    return NEVER;
  }

  /** The entity's place among the classes that are measured apart, or -1. */
  protected int classOf(E entity) {
    return Request.NONE;
  }

  protected void onArrival(E entity) {}

  protected void onService(E entity) {}

  protected void onDeparture(E entity) {}

  protected void onDrop(E entity) {}

  protected void onRenege(E entity) {}

  void addOwnMeters(List<Meter> meters) {}

  public final int size() {
    return ledger.size();
  }

  public final int waiting() {
    return ledger.waiting;
  }

  public final int busy() {
    return pool.busy();
  }

  public final int servers() {
    return pool.servers();
  }

  public final int capacity() {
    return capacity;
  }

  public final Policy policy() {
    return rules.policy;
  }

  /** Whether a loss of 0 here may only mean that the run was too short. */
  public final boolean isMeantToDrop() {
    return capacity < Integer.MAX_VALUE && !rules.blocks();
  }

  public final void setServers(int count) {
    if (count < 0) {
      throw new ModelFault(
          "setServers("
              + count
              + ") was called on "
              + name()
              + ", but the number of servers must be 0 or more");
    }
    roster.set(count);
    settle();
  }

  /** Those who are beyond a lower capacity stay. */
  @Override
  public void offer(ParameterChange.Claims changes) {
    changes.count(path.nameOf("servers"), count -> setServers((int) count));
    changes.count(path.nameOf("capacity"), count -> setCapacity((int) count));
  }

  private void setCapacity(int places) {
    capacity = places;
    settle();
  }

  /** The entities that wait, in the order in which they would be served. */
  public final List<E> waitingJobs() {
    List<E> entities = new ArrayList<>();
    for (Request first : line.toList()) {
      first.members().forEach(member -> entities.add(entityOf(member)));
    }
    return entities;
  }

  final boolean hasClasses() {
    return hasClasses;
  }

  @SuppressWarnings("unchecked") // It opens requests only for what it takes.
  final E entityOf(Request request) {
    return (E) request.entity;
  }

  final Request open(E entity) {
    Request request = requests.open(entity, number, kernel.now());
    if (hasClasses) {
      request.group = (short) classOf(entity);
    }
    return request;
  }

  /** Takes in an arrival whose handlers have run, or else drops it or whom it evicts. */
  final void admit(Request request, boolean hasRoom) {
    if (hasRoom) {
      rank(request);
      accept(request);
    } else if (preempts && rules.evicts()) {
      rank(request);
      evictFor(request);
    } else {
      lose(request, QueueEvent.DROP);
    }
  }

  private void rank(Request request) {
    request.ticket = requests.nextTicket();
    if (ranks) {
      request.order = rankOf(request);
    }
  }

  double rankOf(Request request) {
    double order = orderBy(entityOf(request));
    if (Double.isNaN(order)) {
      throw new ModelFault(
          "the orderBy method of "
              + name()
              + " returned NaN for "
              + Entities.describe(request.entity)
              + "; return a number, the least for who goes first");
    }
    return order;
  }

  private void accept(Request request) {
    double endurance = endurance(request);
    boolean fits = ledger.waiting == 0 && request.units <= pool.room();
    if (fits ? startsAtOnce(request) : preempts && preemptsAtOnce(request)) {
      ledger.move(request, 1, 0, 1);
      occupy(request);
      pool.startAlone(request, false);
      return;
    }
    ledger.move(request, 1, 1, 0);
    line.join(request, endurance);
    if (pool.room() > 0 || (preempts && pool.mayYieldTo(request))) {
      dispatch(false);
    }
  }

  /** Starts a request that has its server, and then sees to what its handlers have changed. */
  final void startGuarded(Request request, boolean again) {
    dispatching = true;
    pool.start(request, again);
    dispatching = false;
    if (disturbed) {
      dispatch(false);
    } else {
      pool.retime();
    }
  }

  /** A newcomer that would be first in line, and can preempt, need not join the line. */
  private boolean preemptsAtOnce(Request request) {
    if (!pool.mayYieldTo(request) || dispatching || pool.room() != 0) {
      return false;
    }
    Request first = line.next();
    return (first == null || request.precedes(first)) && pool.yieldAtOnce(request);
  }

  private boolean startsAtOnce(Request request) {
    return !dispatching && line.batches == null && request.partner() == null;
  }

  /** How long a newcomer will wait. It is drawn for all, so that each keeps its own number. */
  private double endurance(Request request) {
    return line.patience == null ? NEVER : patienceLeft(request);
  }

  private double patienceLeft(Request request) {
    double waited = kernel.now() - request.arrivedAt;
    return waited == 0
        ? drawPatience(request)
        : request.started
            ? NEVER
            : Preloading.beyond(waited, () -> drawPatience(request), "patience", this) - waited;
  }

  private double drawPatience(Request request) {
    Delays delays = Objects.requireNonNull(rules.patience);
    return delays.checked(
        delays.sampler == null ? patience(entityOf(request)) : delays.sampler.next());
  }

  /** Gives an arrival the place of the lowest request, if that is lower than itself. */
  private void evictFor(Request arrival) {
    Request last = line.last();
    Request served = pool.weakest();
    Request lowest = last != null && (served == null || last.order >= served.order) ? last : served;
    if (lowest == null || lowest.order <= arrival.order) {
      lose(arrival, QueueEvent.DROP);
      return;
    }
    takeOut(lowest);
    accept(arrival);
    lose(lowest, QueueEvent.DROP);
  }

  /** Draws the consequences of a change from outside. */
  void settle() {
    dispatch(false);
  }

  /** Starts and preempts whatever the state calls for; {@code again} if a turn has just ended. */
  final void dispatch(boolean again) {
    if (dispatching) {
      disturbed = true;
      return;
    }
    disturbed = false;
    if (isUnsettled()) {
      dispatching = true;
      boolean isFirst = again;
      while (step(isFirst) && isUnsettled()) {
        isFirst = false;
      }
      dispatching = false;
    }
    pool.retime();
  }

  private boolean isUnsettled() {
    return (ledger.waiting > 0 && (preempts || pool.room() > 0)) || pool.mustShed();
  }

  private boolean step(boolean again) {
    if (pool.mustShed()) {
      return pool.shed();
    }
    Request next = next();
    if (next == null) {
      return false;
    }
    if (next.units <= pool.room()) {
      start(next, again);
      return true;
    }
    return preempts && pool.makeRoom(next);
  }

  /** The request that a free server would take. */
  @Nullable Request next() {
    return line.next();
  }

  /** Takes a request out of its line and into service. */
  void start(Request next, boolean again) {
    line.take(next);
    ledger.moveAll(next, 0, -1, 1);
    serve(next, again);
  }

  final void serve(Request request, boolean again) {
    occupy(request);
    pool.start(request, again);
  }

  final void occupy(Request request) {
    pool.take(request.units);
    noteRank(request);
  }

  final void noteRank(Request request) {
    if (preempts) {
      pool.noteRank(request);
    }
  }

  /** Preempts a request, unless a handler has taken it off its server meanwhile. */
  final void preemptIfServed(Request first) {
    if (first.state != Request.SERVED || first.node != number) {
      return;
    }
    if (rules.preemption == QueueRules.Fate.DROP) {
      takeOut(first);
      Batches.dissolve(first).forEach(member -> lose(member, QueueEvent.DROP));
      return;
    }
    pool.pause(first);
    pool.take(-first.units);
    ledger.moveAll(first, 0, 1, -1);
    line.putBack(first);
  }

  /** Takes a request and its batch out of the line or off their server, and out of the counts. */
  void takeOut(Request first) {
    if (first.state == Request.SERVED) {
      pool.stop(first);
      pool.take(-first.units);
      ledger.moveAll(first, -1, 0, -1);
      first.state = Request.IN_TRANSIT;
    } else {
      line.leave(first);
      ledger.moveAll(first, -1, -1, 0);
    }
  }

  /** Has a waiting request give up. */
  void renege(Request request) {
    takeOut(request);
    lose(request, QueueEvent.RENEGE);
    settle();
  }

  final void lose(Request request, QueueEvent why) {
    if (request.isAborted()) {
      requests.close(request);
    } else {
      ledger.lost(request, why == QueueEvent.RENEGE);
      turnAway(request, why);
    }
  }

  final boolean handles() {
    return handled != 0;
  }

  final void handle(QueueEvent event, E entity) {
    if (handled != 0 && (handled & event.bit) != 0) {
      Handlers.run(this, event, entity);
    }
  }

  final void dueAt(double time) {
    setDue(time);
  }

  @Override
  public final void addMeters(List<Meter> meters) {
    ledger.addMeters(meters);
  }

  @Override
  public final void addGauges(List<Gauge> gauges) {
    gauges.add(new Gauge(name(), this::size));
  }

  @Override
  protected final long backlog() {
    return size();
  }

  @Override
  protected final void abandon() {
    requests.abandon();
  }
}
