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

  private final @Nullable Stream stream;
  private @Nullable Law law;
  private final boolean regroups;
  private final boolean balks;
  private final boolean drawsOnArrival;

  /** Whether a request must remember its whole service time. */
  final boolean keepsWork;

  // These allow short cuts, which together halve the time of a plain queue.

  /** Whether anything but its capacity can stop an arrival, or looks at it. */
  private final boolean screens;

  /** Whether a first service is just a draw, and then one turn. */
  private final boolean startsPlainly;

  /** Whether the next in line can take over the server of one who leaves, unseen by any handler. */
  private final boolean handsOver;

  /** The line, if an arrival that finds others in it simply joins them; else null. */
  private final @Nullable ListLine plainLine;

  /** Whether all of these hold, so that a busy period is nothing but joining and moving up. */
  private final boolean movesUp;

  // The parts only store the reference until the model is built.
  @SuppressWarnings("this-escape")
  protected StationNode(ComponentPath path, QueueRules declared, @Nullable Law law) {
    super(path, Phase.SERVICE, declared.forStation(path));
    this.law = law;
    stream = law == null ? null : path.stream();
    sampler = law == null || stream == null ? null : law.sampler(stream);
    servers = (TimedPool) pool;
    regroups = rules.splits || rules.joins;
    balks = rules.balks;
    drawsOnArrival = rules.policy.order() == Policy.Order.WORK;
    gate = rules.blocks() || rules.mayBeBlocked ? new Gate(this) : null;
    boolean departsSimply = rules.batch == 1 && !rules.merges && !rules.mayBeBlocked;
    departures = departsSimply ? null : new Departures<>(this);
    Policy policy = rules.policy;
    keepsWork = rules.preemption == QueueRules.Fate.RESTART || policy.takesTurns();
    screens = gate != null || regroups || balks || rules.isHandled(QueueEvent.ARRIVAL);
    startsPlainly = !keepsWork && !drawsOnArrival && !rules.isHandled(QueueEvent.SERVICE);
    handsOver = !policy.shares() && !rules.isHandled(QueueEvent.DEPARTURE);
    plainLine = !screens && departsSimply ? line.plain : null;
    movesUp = plainLine != null && startsPlainly && handsOver;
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
    if (plainLine != null && ledger.waiting > 0 && size() < capacity()) {
      Request request = take(entity);
      request.ticket = requests.nextTicket();
      request.state = Request.WAITING;
      ledger.arrived(request);
      ledger.move(request, 1, 1, 0);
      plainLine.append(request);
    } else if (!screens) {
      Request request = take(entity);
      ledger.arrived(request);
      admit(request, size() < capacity());
    } else if (regroups) {
      regroup(entity);
    } else {
      enter(entity, false);
    }
  }

  private void regroup(E entity) {
    for (E member : rules.splits ? Bundle.untie(entity, this) : List.of(entity)) {
      if (!rules.joins || !Fork.join(member, this)) {
        enter(member, false);
      }
    }
  }

  /** An arrival; {@code expected} if a place has been kept for it. */
  final void enter(E entity, boolean expected) {
    Request request = take(entity);
    ledger.arrived(request);
    handle(QueueEvent.ARRIVAL, entity);
    boolean refuses = balks && !request.isAborted() && balk(entity);
    boolean hasRoom = gate == null ? size() < capacity() : gate.admits(expected);
    if (refuses || request.isAborted()) {
      ledger.balks += refuses ? 1 : 0;
      lose(request, QueueEvent.DROP);
    } else {
      admit(request, hasRoom);
    }
    if (gate != null) {
      gate.open();
    }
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
    if (handles() && !request.isAborted()) {
      handle(QueueEvent.SERVICE, entityOf(request));
    }
  }

  /** Whether a request can start with no code of the model to see it half way. */
  final boolean startsUnseen(Request request) {
    return startsPlainly && !request.started && lawOf(entityOf(request)) != null;
  }

  final double draw(Request request) {
    return checkedDelay(work(entityOf(request)));
  }

  final double drawWork(Request request) {
    double work = draw(request);
    if (keepsWork) {
      request.details().work = work;
    }
    request.left = work;
    return work;
  }

  @Override
  public final void fire() {
    ListLine list = plainLine;
    Request next = list != null && movesUp && pool.room() == 0 ? list.first() : null;
    if (list == null || next == null || lawOf(entityOf(next)) == null) {
      endTurn();
      return;
    }
    list.removeHead(next);
    Request done = servers.passOn(next, draw(next));
    E entity = entityOf(done);
    ledger.turnOver(done, next, kernel.now());
    requests.close(done);
    Entities.setStatus(entity, Entities.LEAVING);
    route(entity);
  }

  private void endTurn() {
    Request request = servers.endTurn();
    if (request.left > 0) {
      requeue(request);
      dispatch(true);
    } else if (departures != null) {
      departures.send(request);
    } else {
      E entity = entityOf(request);
      if (ledger.waiting > 0 && handsOver && !disturbed && pool.room() == 0) {
        handOver(request, line.poll());
      } else {
        vacate(request);
      }
      if (Jobs.isLeaving(entity)) {
        route(entity);
      }
    }
    if (gate != null) {
      gate.open();
      gate.requireNoDeadlock();
    }
  }

  private void vacate(Request done) {
    pool.take(-1);
    ledger.move(done, -1, 0, -1);
    ledger.departed(done);
    dismiss(done, QueueEvent.DEPARTURE);
    if (ledger.waiting > 0 && pool.room() == 1 && !disturbed && !pool.shares) {
      Request next = line.poll();
      ledger.move(next, 0, -1, 1);
      occupy(next);
      servers.startAlone(next, true);
    } else if (ledger.waiting == 0 && pool.room() >= 0) {
      servers.retime();
    } else {
      dispatch(true);
    }
  }

  /** A departure and a start in one. */
  private void handOver(Request done, Request next) {
    Entities.setStatus(done.entity, Entities.LEAVING);
    noteRank(next);
    if (startsUnseen(next)) {
      ledger.turnOver(done, next, kernel.now());
      requests.close(done);
      servers.startUnseen(next, draw(next), true);
    } else {
      ledger.handOver(done, next);
      ledger.departed(done);
      requests.close(done);
      startGuarded(next, true);
    }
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
    Request request = Jobs.requestOf(requests, entity);
    if (request == null
        || requests.nodes.get(request.node) != this
        || (request.state != Request.WAITING && request.state != Request.PREEMPTED)
        || request.mate() != null) {
      return false;
    }
    takeOut(request);
    requests.close(request);
    Entities.setStatus(entity, Entities.FREE);
    if (gate != null) {
      gate.open();
    }
    return true;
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

  /** Changes the part of a server that a request in service accounts for. */
  final void setShare(Request served, double share) {
    ledger.move(served, 0, 0, -1);
    served.details().share = share;
    ledger.move(served, 0, 0, 1);
  }

  @Override
  public final List<InService> inService() {
    List<InService> services = new ArrayList<>();
    if (departures != null) {
      departures.held().forEach(request -> services.add(new InService(request.entity, NEVER)));
    }
    for (Request first : servers.inOrder()) {
      boolean ends = first.state == Request.SERVED && first.left == 0;
      double due = ends ? servers.due(first) : NEVER;
      first.members().forEach(member -> services.add(new InService(member.entity, due)));
    }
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
