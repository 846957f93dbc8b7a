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
  final @Nullable ListLine plainLine;
  private final @Nullable Patience<E> patience;
  private final boolean hasBatches;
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
    patience = rules.patience == null ? null : new Patience<>(this, rules.patience);
    line = new WaitingLine(this, patience);
    plainLine = line.plain();
    hasBatches = line.batches != null;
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
    line.toList().forEach(first -> first.members().forEach(one -> entities.add(entityOf(one))));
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
    request.group = (short) groupOf(entity);
    return request;
  }

  final int groupOf(E entity) {
    return hasClasses ? classOf(entity) : Request.NONE;
  }

  /** Takes in an arrival whose handlers have run, or else drops it or whom it evicts. */
  final void admit(Request request, boolean hasRoom) {
    if (hasRoom) {
      rank(request);
      accept(request);
    } else if (preempts && rules.evicts()) {
      rank(request);
      Preemptions.evictFor(this, request);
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

  final void accept(Request request) {
    if (pool.room() <= 0 && plainLine != null) {
      ledger.joined(request.group, kernel.now());
      request.state = Request.WAITING;
      plainLine.append(request);
      return;
    }
    // Patience is drawn for all, so that each keeps its own number.
    double endurance = patience == null ? NEVER : patience.left(request);
    boolean fits = request.units <= pool.room() && ledger.waiting == 0;
    if (fits ? startsAtOnce(request) : preempts && Preemptions.atOnce(this, request)) {
      ledger.move(request, 1, 0, 1);
      occupy(request);
      pool.startAlone(request, false);
      return;
    }
    ledger.joined(request.group, kernel.now());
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

  private boolean startsAtOnce(Request request) {
    return !dispatching && !hasBatches && request.partner() == null;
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

  /** Takes out the next of a line that is not empty, and has no batches. */
  final Request poll() {
    return plainLine != null ? plainLine.poll() : line.poll();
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

  final void handle(QueueEvent event, E entity) {
    if (handled != 0 && (handled & event.bit) != 0) {
      Handlers.run(this, event, entity);
    }
  }

  final double now() {
    return kernel.now();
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
    line.order.abandon();
  }
}
