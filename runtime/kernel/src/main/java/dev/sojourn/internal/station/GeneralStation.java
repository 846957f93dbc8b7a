package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Sampler;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The station with every feature, for models that need more than {@link FifoStation}. This class
 * admits entities; {@link Servers} serves them and {@link Departures} sends them on.
 */
public abstract class GeneralStation<E extends AbstractEntity> extends Node<E> {
  /** Null when a method of the model, or a law for each class, gives the service times. */
  protected final @Nullable Sampler sampler;

  final StationRules rules;
  final Ledger ledger;
  final Room<E> room;
  final Servers<E> servers;
  final Roster roster;
  final Gate gate;
  final Departures<E> departures;
  private final @Nullable Law law;
  private long arrivals;

  // The helpers only store the reference until the model is built.
  @SuppressWarnings("this-escape")
  protected GeneralStation(ComponentPath path, Declared declared, @Nullable Law law) {
    super(path, declared.servers, declared.capacity);
    this.law = law;
    sampler = law == null ? null : law.sampler(path.stream());
    rules = new StationRules(path, declared, capacity);
    ledger = kernel.measure(new Ledger(path, this, declared));
    room = new Room<>(this, rules);
    servers = new Servers<>(this);
    roster = new Roster(this);
    gate = new Gate(this);
    departures = new Departures<>(this);
  }

  /** The service time of an entity, or of the batch that it leads. */
  protected abstract double work(E job);

  /** Takes a served entity along the route. */
  protected void route(E job) {}

  /** In place of {@link #route}, where it may be blocked: the next station, or null to exit. */
  protected @Nullable Node<? super E> next(E job) {
    return null;
  }

  /** An entity's place in a line by priority, least first. */
  protected double orderBy(E job) {
    return -(double) job.priority();
  }

  protected boolean balk(E job) {
    return false;
  }

  /** An entity's patience, where a method of the model gives it. */
  protected double patience(E job) {
    return NEVER;
  }

  /** The entity's place among the classes that are measured apart, or -1. */
  protected int classOf(E job) {
    return -1;
  }

  /** The law of an entity's service time; null when a method gives it. */
  public @Nullable Law lawOf(E job) {
    return law;
  }

  protected final ModelFault noLawFor(E job) {
    return new ModelFault(
        Entities.describe(job)
            + " came to "
            + name()
            + ", which has no law for its class; add a @Service for it, or one without entity for all other classes");
  }

  /** Sets the speed of the servers. */
  protected final void runAt(double speed) {
    servers.setSpeed(checkedSpeed(speed));
  }

  @Override
  public final void admit(E job) {
    if (rules.declared.splits) {
      for (E member : Bundle.untie(job, this)) {
        gather(member);
      }
    } else {
      gather(job);
    }
  }

  private void gather(E job) {
    if (!rules.declared.joins || !Fork.join(job, this)) {
      enter(job, false);
    }
  }

  /** An arrival; {@code expected} if a place has been kept for it. */
  final void enter(E job, boolean expected) {
    int group = classOf(job);
    Entities.setStatus(job, Entities.INSIDE);
    ledger.arrived(group);
    onArrival(job);
    boolean balks = balk(job);
    if (expected) {
      gate.promised--;
    }
    if (balks) {
      ledger.balked();
      drop(job, group);
    } else if (expected || !gate.isShut()) {
      accept(newStay(job, group));
    } else if (rules.rule == Rule.PREEMPTIVE && !rules.blocks) {
      evictFor(newStay(job, group));
    } else {
      drop(job, group);
    }
    gate.open();
  }

  final Stay<E> newStay(E job, int group) {
    Entities.setArrivedAt(job, kernel.now());
    Stay<E> stay = new Stay<>(this, job, kernel.now(), arrivals++);
    stay.group = group;
    if (rules.rule.ranksByWork()) {
      drawWork(stay);
      stay.order = stay.work;
    } else if (rules.rule.ranksByPriority()) {
      stay.order = orderBy(job);
      if (Double.isNaN(stay.order)) {
        throw new ModelFault(
            "the orderBy method of "
                + name()
                + " returned NaN for "
                + Entities.describe(job)
                + "; return a number, the least for who goes first");
      }
    }
    return stay;
  }

  /** The stay of a saved entity that is being put back, as the latest arrival. */
  final Stay<E> restored(E job, double arrivedAt) {
    Entities.setStatus(job, Entities.INSIDE);
    Entities.setArrivedAt(job, arrivedAt);
    Stay<E> stay = new Stay<>(this, job, arrivedAt, arrivals++);
    stay.group = classOf(job);
    return stay;
  }

  /** Whether its discipline is processor sharing. */
  public final boolean shares() {
    return rules.rule == Rule.PS;
  }

  private void accept(Stay<E> stay) {
    Delays delays = rules.patience;
    double patience =
        delays == null
            ? NEVER
            : delays.checked(delays.sampler == null ? patience(stay.job) : delays.sampler.next());
    servers.arrive(stay, patience);
    servers.dispatch(kernel.now());
  }

  /** Gives an arrival the place of the lowest entity, if that is lower than itself. */
  private void evictFor(Stay<E> arrival) {
    Stay<E> waiting = room.last();
    Stay<E> served = servers.weakest();
    boolean fromLine = waiting != null && (served == null || waiting.order >= served.order);
    Stay<E> lowest = fromLine ? waiting : served;
    if (lowest == null || lowest.order <= arrival.order) {
      drop(arrival.job, arrival.group);
      return;
    }
    if (fromLine) {
      room.leave(lowest);
      ledger.move(lowest, -1, -1, 0, 0);
    } else {
      servers.expel(lowest);
    }
    accept(arrival);
    drop(lowest.job, lowest.group);
  }

  final void drawWork(Stay<E> stay) {
    if (Double.isNaN(stay.work)) {
      stay.work = checkedDelay(work(stay.job));
      stay.left = stay.work;
    }
  }

  final void drop(E job, int group) {
    ledger.dropped(group);
    Entities.setStatus(job, Entities.LEAVING);
    onDrop(job);
    Jobs.discard(kernel, job);
  }

  final void renege(Stay<E> stay) {
    room.leave(stay);
    ledger.move(stay, -1, -1, 0, 0);
    ledger.reneged(stay);
    Entities.setStatus(stay.job, Entities.LEAVING);
    onRenege(stay.job);
    Jobs.discard(kernel, stay.job);
    settle();
    gate.requireNoDeadlock();
  }

  @Override
  public final void fire() {
    Stay<E> served = servers.endTurn();
    if (served == null) {
      servers.dispatch(kernel.fellDue());
      return;
    }
    departures.send(served);
    if (!gate.outgoing.isEmpty()) {
      servers.dispatch(kernel.now());
    }
    gate.open();
    gate.requireNoDeadlock();
  }

  /** Draws the consequences of a change from outside. */
  final void settle() {
    servers.dispatch(kernel.now());
    gate.open();
  }

  @Override
  protected final void serversChanged() {
    roster.changed();
    settle();
  }

  @Override
  public final boolean remove(E job) {
    Stay<E> stay = room.remove(job);
    if (stay == null) {
      return false;
    }
    ledger.move(stay, -1, -1, 0, 0);
    Entities.setStatus(job, Entities.FREE);
    gate.open();
    return true;
  }

  @Override
  public final List<E> waitingJobs() {
    List<E> jobs = new ArrayList<>();
    for (Stay<E> stay : room.stays()) {
      stay.addJobs(jobs);
    }
    return jobs;
  }

  @Override
  public final List<InService> inService() {
    List<AbstractEntity> blocked = new ArrayList<>();
    gate.outgoing.forEach(hold -> hold.addJobs(blocked));
    List<InService> services = new ArrayList<>();
    blocked.forEach(job -> services.add(new InService(job, NEVER)));
    for (PriorityQueue<Stay<E>> rest = new PriorityQueue<>(servers.serving); !rest.isEmpty(); ) {
      Stay<E> first = rest.remove();
      for (Stay<E> member = first; member != null; member = member.mate) {
        services.add(new InService(member.job, first.left == 0 ? servers.due(first) : NEVER));
      }
    }
    return services;
  }

  /** Whether anything could leave it other than the entities that are blocked. */
  final boolean mayMove() {
    return !servers.serving.isEmpty()
        || room.mayRenege()
        || (!room.isEmpty() && wouldStartWith(roster.most()));
  }

  private boolean wouldStartWith(int count) {
    return count > (servers.areHeldWhenBlocked() ? busy() : 0);
  }

  @Override
  public final boolean isMeantToDrop() {
    return super.isMeantToDrop() && !rules.blocks;
  }

  /** The node as a station that blocks, or null if it is not one. */
  static <E extends AbstractEntity> @Nullable GeneralStation<E> blocking(@Nullable Node<E> node) {
    return node instanceof GeneralStation<E> station && station.rules.blocks ? station : null;
  }

  final void dueAt(double time) {
    setDue(time);
  }

  @Override
  protected final boolean keepsRunAlive() {
    return !servers.serving.isEmpty() || (room.isReady() && wouldStartWith(roster.promised()));
  }

  @Override
  public final @Nullable Law law() {
    return law;
  }

  @Override
  public final @Nullable AbstractEntity subject() {
    Stay<E> first = servers.serving.peek();
    return first == null ? null : first.job;
  }

  @Override
  protected final double since() {
    Stay<E> first = servers.serving.peek();
    return first == null ? 0 : first.turnStart;
  }

  @Override
  protected final void abandon() {
    room.clear();
    servers.serving.clear();
  }
}
