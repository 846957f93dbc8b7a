package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.ParameterChange;
import dev.sojourn.internal.kernel.Phase;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Sampler;
import dev.sojourn.internal.random.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a station: it draws service times, fires when a service ends, and routes who is served. */
public abstract class StationNode<E extends AbstractEntity> extends Node<E> {
  /** Null when a method of the model, or a law for each class, gives the service times. */
  protected @Nullable Sampler sampler;

  final TimedPool servers;

  /** Null unless it blocks or can be blocked. */
  final @Nullable Gate gate;

  /** Null unless it serves batches or can be blocked. */
  final @Nullable Departures<E> departures;

  /** The line, if it keeps bare entities. */
  final @Nullable EntityLine bare;

  private final @Nullable Stream stream;
  private @Nullable Law law;
  private final boolean drawsOnArrival;

  /** Whether a request must remember its whole service time. */
  final boolean keepsWork;

  // These allow short cuts, which together halve the time of a plain queue.

  /** Whether anything but its capacity can stop an arrival, or looks at it. */
  private final boolean screens;

  /** Whether a first service is just a draw, and then one turn. */
  private final boolean startsPlainly;

  /** Whether the next in line can take over the server of one who leaves, unseen by any handler. */
  final boolean handsOver;

  /** Whether, besides, it starts plainly and just leaves, so that the two can be one step. */
  final boolean movesUp;

  /** The sampler, if every entity draws from it; an entity need then not be fetched to start. */
  @Nullable Sampler common;

  // The parts only store the reference until the model is built.
  @SuppressWarnings("this-escape")
  protected StationNode(ComponentPath path, QueueRules declared, @Nullable Law law) {
    super(path, Phase.SERVICE, declared.forStation(path));
    this.law = law;
    stream = law == null ? null : path.stream();
    sampler = law == null || stream == null ? null : law.sampler(stream);
    servers = (TimedPool) pool;
    bare = line.order instanceof EntityLine entities ? entities : null;
    drawsOnArrival = rules.policy.order() == Policy.Order.WORK;
    gate = rules.blocks() || rules.mayBeBlocked ? new Gate(this) : null;
    boolean departsSimply = rules.batch == 1 && !rules.merges && !rules.mayBeBlocked;
    departures = departsSimply ? null : new Departures<>(this);
    Policy policy = rules.policy;
    keepsWork = rules.preemption == QueueRules.Fate.RESTART || policy.takesTurns();
    screens =
        gate != null
            || rules.splits
            || rules.joins
            || rules.balks
            || rules.isHandled(QueueEvent.ARRIVAL);
    startsPlainly = !keepsWork && !drawsOnArrival && !rules.isHandled(QueueEvent.SERVICE);
    handsOver = !policy.shares() && !rules.isHandled(QueueEvent.DEPARTURE);
    movesUp = departsSimply && gate == null && startsPlainly && handsOver;
    common = rules.hasClassLaws ? null : sampler;
  }

  /** The service time of an entity, or of the batch that it leads. */
  protected abstract double work(E entity);

  /** Takes a served entity along the route. */
  protected void route(E entity) {}

  /** In place of {@link #route}, where it may be blocked: the next station, or null to exit. */
  protected @Nullable StationNode<? super E> next(E entity) {
    return null;
  }

  protected boolean balk(E entity) {
    return false;
  }

  /** The class of its entities, given only where some route has to be checked at run time. */
  protected Class<?> takes() {
    return AbstractEntity.class;
  }

  /** The law of an entity's service time; null when a method gives it. */
  public @Nullable Law lawOf(E entity) {
    return law;
  }

  protected final ModelFault noLawFor(E entity) {
    return new ModelFault(
        Entities.describe(entity)
            + " came to "
            + name()
            + ", which has no law for its class; add a @Service for it, or one without entity for"
            + " all other classes");
  }

  /** Sets the speed of the servers. */
  protected final void runAt(double speed) {
    servers.setSpeed(checkedSpeed(speed));
  }

  /** An arrival from the model's own code. */
  public final void send(E entity) {
    kernel.population().adopt(entity);
    byte status = Entities.status(entity);
    if (status == Entities.INSIDE || status == Entities.EXITED) {
      Jobs.take(entity, "sent to " + name());
    }
    admit(entity);
  }

  /** An arrival, by a route or from a source. */
  public final void admit(E entity) {
    if (screens) {
      Screening.admit(this, entity);
    } else if (queuesBare() && size() < capacity()) {
      int group = groupOf(entity);
      ledger.arrived(group);
      queue(entity, group);
    } else {
      Request request = take(entity);
      ledger.arrived(request.group);
      admit(request, size() < capacity());
    }
  }

  /** Whether an arrival that is let in needs no request, as it just waits its turn. */
  final boolean queuesBare() {
    return bare != null && pool.room() <= 0;
  }

  final void queue(E entity, int group) {
    double now = kernel.now();
    ledger.joined(group, now);
    Objects.requireNonNull(bare).push(entity, group, now);
  }

  final Request take(E entity) {
    Request request = open(entity);
    Entities.setStatus(entity, Entities.INSIDE);
    Entities.setRequest(entity, request.id);
    return request;
  }

  @Override
  final double rankOf(Request request) {
    return !drawsOnArrival
        ? super.rankOf(request)
        : request.started ? request.left : drawWork(request);
  }

  /** The first service of a request and its batch begins. */
  final void beginService(Request first) {
    begin(first);
    if (first.mate() != null) {
      for (Request member = first.mate(); member != null; member = member.mate()) {
        begin(member);
      }
    }
    if (!drawsOnArrival) {
      drawWork(first);
    }
  }

  private void begin(Request request) {
    request.started = true;
    ledger.started(request);
    if (!request.isAborted()) {
      handle(QueueEvent.SERVICE, entityOf(request));
    }
  }

  /** Whether a request can start with no code of the model to see it half way. */
  final boolean startsUnseen(Request request) {
    return startsPlainly
        && !request.started
        && (common != null || lawOf(entityOf(request)) != null);
  }

  final double draw(Request request) {
    return common != null ? draw(common) : checkedDelay(work(entityOf(request)));
  }

  final double draw(Sampler from) {
    return checkedDelay(from.next());
  }

  final double drawWork(Request request) {
    double work = draw(request);
    if (keepsWork) {
      request.details().work = work;
    }
    request.left = work;
    return work;
  }

  /** Ends the turn that is due. Returns the entity that is then to take the route, if any is. */
  protected final @Nullable E finish() {
    return Completions.finish(this);
  }

  /** Sends a request that has had its turn, and needs more, to its place in line. */
  final void requeue(Request request) {
    pool.take(-1);
    ledger.move(request, 0, 1, -1);
    line.join(request, NEVER);
  }

  /**
   * Closes a request that is out of the counts, and lets the handlers send its entity elsewhere.
   */
  final void dismiss(Request request, QueueEvent how) {
    E entity = entityOf(request);
    requests.close(request);
    Entities.setStatus(entity, Entities.LEAVING);
    handle(how, entity);
  }

  @Override
  final void turnAway(Request request, QueueEvent why) {
    AbstractEntity entity = request.entity;
    dismiss(request, why);
    Jobs.discard(kernel, entity);
  }

  @Override
  final void renege(Request request) {
    super.renege(request);
    if (gate != null) {
      gate.requireNoDeadlock();
    }
  }

  @Override
  final void settle() {
    dispatch(false);
    if (gate != null) {
      gate.open();
    }
  }

  /** Takes a waiting entity out, without counting it as served; false if it is not waiting here. */
  public final boolean remove(E entity) {
    return Aborts.withdraw(this, entity);
  }

  /** Services that have been drawn keep their times. */
  @Override
  public final void offer(ParameterChange.Claims changes) {
    super.offer(changes);
    if (stream != null) {
      changes.law(path.nameOf("dist"), this::follow);
    }
  }

  private void follow(Law next) {
    law = next;
    sampler = next.sampler(Objects.requireNonNull(stream));
    common = rules.hasClassLaws ? null : sampler;
  }

  @Override
  protected final void redraw() {
    // Where the order of service or a restart depends on the time drawn, that is part of the state.
    if (!drawsOnArrival && rules.preemption != QueueRules.Fate.RESTART) {
      servers.redraw();
    }
  }

  /** Whether the service time of a request is memoryless. */
  final boolean isMemoryless(Request request) {
    Law own = lawOf(entityOf(request));
    return own != null && own.isMemoryless();
  }

  @Override
  public final List<InService> inService() {
    List<InService> services = new ArrayList<>();
    if (departures != null) {
      departures.held().forEach(request -> services.add(new InService(request.entity, NEVER)));
    }
    servers.listServices(services);
    return services;
  }

  /** Whether anything could leave it other than the entities that are blocked. */
  final boolean mayMove() {
    return servers.first() != null
        || (line.patience != null && line.patience.due() < NEVER)
        || (waiting() > 0 && roster.most() > pool.held());
  }

  @Override
  protected final boolean keepsRunAlive() {
    boolean hasWork = waiting() > 0 && (line.batches == null || !line.batches.isShort());
    return servers.first() != null || (hasWork && roster.promised() > pool.held());
  }

  @Override
  final ServerPool newPool() {
    return rules.policy.servers(this);
  }

  @Override
  final void addOwnMeters(List<Meter> meters) {
    if (gate != null && rules.mayBeBlocked) {
      meters.add(gate.blockedMeter());
    }
  }

  @Override
  public final @Nullable Law law() {
    return law;
  }

  @Override
  public final @Nullable AbstractEntity subject() {
    Request first = servers.first();
    return first == null ? null : first.entity;
  }

  @Override
  protected final double since() {
    Request first = servers.first();
    return first == null ? 0 : first.startedAt;
  }
}
