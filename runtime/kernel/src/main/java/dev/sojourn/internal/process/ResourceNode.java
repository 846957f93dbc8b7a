package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.station.Line;
import dev.sojourn.internal.station.Node;
import dev.sojourn.internal.station.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a resource. Only the first in line is ever granted, so a small request never overtakes a
 * large one. Its own clock never falls due: the holders' timers end the services.
 */
public class ResourceNode<E extends AbstractEntity> extends Node<E> {
  private final Scheduler scheduler;
  private final ResourceRules rules;
  private final Line<Claim> line;

  /** Where units can be taken back, the first is who loses them first. */
  final Line<Claim> holders;

  private @Nullable Lane lane;
  private long tickets;
  private int mostServers;

  /** The largest request for more units than there had ever been. They may yet come. */
  private @Nullable Claim largest;

  // The scheduler and the shifts only store the reference until the model is built.
  @SuppressWarnings("this-escape")
  public ResourceNode(
      Scheduler scheduler, ComponentPath path, int servers, int capacity, ResourceRules rules) {
    super(path, servers, capacity);
    this.scheduler = scheduler;
    this.rules = rules;
    // A preempted claim goes back to its place by arrival, which a plain list could not find.
    line = (rules.rule == Rule.FIFO && rules.takesBack() ? Rule.PRIORITY : rules.rule).line(path);
    holders = (rules.takesBack() ? Rule.PRIORITY : Rule.FIFO).line(path);
    lane = rules.isPlain() && !hasHandlers() ? new Lane(this, kernel) : null;
    mostServers = Math.max(1, Math.max(servers(), rules.startShifts(this)));
    scheduler.waitables.add(new Queueing());
  }

  /** Asked during construction. */
  protected boolean hasHandlers() {
    return false;
  }

  final void request(SimProcess process, int units, double timeout, boolean insists) {
    if (lane != null
        && units == 1
        && timeout == Wait.FOR_EVER
        && process.holdsNothing()
        && size() < capacity) {
      lane.request(process);
    } else {
      closeLane();
      claim(process, units, timeout, insists);
    }
  }

  /** Puts the users of the lane where they would be had there never been one. */
  final void closeLane() {
    if (lane == null) {
      return;
    }
    for (SimProcess process : lane.drain(scheduler)) {
      Claim claim = new Claim(process, this, 1, true, process.inLaneSince);
      claim.arrival = tickets++;
      if (process.isQueued()) {
        enqueue(claim);
        process.waitAs(claim);
      } else {
        claim.started = true;
        claim.inService = true;
        holders.add(claim);
        process.rememberAsEarliest(claim);
      }
    }
    lane = null;
  }

  private void claim(SimProcess process, int units, double timeout, boolean insists) {
    if (units < 1) {
      throw new ModelFault(asked(process, units) + ", but a request must be for 1 or more");
    }
    Claim claim = new Claim(process, this, units, insists, kernel.now());
    if (units > mostServers && (largest == null || units > largest.units)) {
      largest = claim;
    }
    if (rules.rule.ranksByPriority()) {
      claim.priority = process.entity.priority();
    }
    process.succeeded = false;
    arrived();
    tell(Hook.ARRIVAL, claim);
    if (size() >= capacity && !evictFor(claim)) {
      dropped();
      tell(Hook.DROP, claim);
      if (insists) {
        process.tell(new Notice(Notice.Kind.DROPPED, name(), 0));
        process.deliver();
      }
      return;
    }
    claim.arrival = tickets++;
    if (waiting() == 0 && units <= free()) {
      change(1, 0, units);
      grant(claim);
    } else {
      queued(kernel.now());
      enqueue(claim);
      dispatch();
    }
    if (claim.started) {
      process.goOn();
    } else {
      process.await(claim, rules.patience(timeout));
    }
  }

  final void release(Claim claim) {
    claim.process.forget(claim);
    leave(claim);
    departed(kernel.now() - claim.since);
    tell(Hook.DEPARTURE, claim);
    dispatch();
  }

  final void renege(Claim claim) {
    leave(claim);
    reneged();
    tell(Hook.RENEGE, claim);
    dispatch();
  }

  /** Whether more units may yet come, as they have been there before or the shifts say so. */
  final boolean isShortOfServers() {
    return servers() < mostServers;
  }

  @Override
  protected final void serversChanged() {
    mostServers = Math.max(mostServers, servers());
    if (lane != null) {
      lane.grantAll();
      return;
    }
    while (rules.preemptOnShrink && free() < 0) {
      preempt(holders.peek());
    }
    dispatch();
  }

  private int free() {
    return servers() - busy();
  }

  private void dispatch() {
    while (waiting() > 0 && (free() > 0 || rules.rule.preempts())) {
      Claim first = line.peek();
      if (first.units > free() && !(rules.rule.preempts() && makeRoom(first))) {
        return;
      }
      line.remove(first);
      change(0, -1, first.units);
      grant(first);
    }
  }

  private void grant(Claim claim) {
    SimProcess process = claim.process;
    claim.inService = true;
    claim.rank(claim.priority, -tickets++);
    holders.add(claim);
    if (claim.started) {
      process.resume();
      return;
    }
    claim.started = true;
    claim.earlier = process.held;
    process.held = claim;
    started(kernel.now() - claim.since);
    if (process.awaited == claim) {
      process.wake(true);
    }
    tell(Hook.SERVICE, claim);
  }

  /** Takes units from lower priorities, but only if that frees enough. */
  private boolean makeRoom(Claim claim) {
    if (holders.size() == 0 || holders.peek().priority >= claim.priority) {
      return false;
    }
    long within = free();
    if (within + holders.peek().units < claim.units) {
      for (Claim holder : holders.toList()) {
        within += holder.priority < claim.priority ? holder.units : 0;
      }
      if (within < claim.units) {
        return false;
      }
    }
    while (free() < claim.units) {
      preempt(holders.peek());
    }
    return true;
  }

  private void preempt(Claim victim) {
    holders.remove(victim);
    victim.inService = false;
    change(0, 1, -victim.units);
    enqueue(victim);
    victim.process.suspend();
  }

  private void enqueue(Claim claim) {
    claim.rank(-(double) claim.priority, claim.arrival);
    line.add(claim);
  }

  /** At a full preemptive resource, the lowest and latest makes way for a higher priority. */
  private boolean evictFor(Claim arrival) {
    Claim victim = null;
    if (rules.rule.preempts()) {
      List<Claim> all = new ArrayList<>(line.toList());
      all.addAll(holders.toList());
      for (Claim claim : all) {
        if (claim.priority < arrival.priority && (victim == null || claim.isBelow(victim))) {
          victim = claim;
        }
      }
    }
    if (victim == null) {
      return false;
    }
    leave(victim);
    victim.turnAway();
    dropped();
    tell(Hook.DROP, victim);
    return true;
  }

  private void leave(Claim claim) {
    if (claim.inService) {
      holders.remove(claim);
      change(-1, 0, -claim.units);
    } else {
      line.remove(claim);
      change(-1, -1, 0);
      if (claim.started) {
        claim.process.resume();
      }
    }
  }

  private enum Hook {
    ARRIVAL,
    SERVICE,
    DEPARTURE,
    DROP,
    RENEGE
  }

  private void tell(Hook hook, Claim claim) {
    E entity = entityOf(claim);
    scheduler.callbacks++;
    try {
      if (hook == Hook.ARRIVAL) {
        onArrival(entity);
      } else if (hook == Hook.SERVICE) {
        onService(entity);
      } else if (hook == Hook.DEPARTURE) {
        onDeparture(entity);
      } else if (hook == Hook.DROP) {
        onDrop(entity);
      } else {
        onRenege(entity);
      }
    } finally {
      scheduler.callbacks--;
    }
  }

  @SuppressWarnings(
      "unchecked") // Any entity may ask, so the generated code makes E the base class.
  private E entityOf(Claim claim) {
    return (E) claim.process.entity;
  }

  private String asked(SimProcess process, int units) {
    return process + " asked for " + units + " units of " + name();
  }

  @Override
  public final void admit(E job) {
    throw new ModelFault(
        Entities.describe(job)
            + " was sent to the resource "
            + name()
            + "; acquire it in a process");
  }

  @Override
  public final List<E> waitingJobs() {
    closeLane();
    return line.toList().stream().map(this::entityOf).toList();
  }

  @Override
  public final List<InService> inService() {
    closeLane();
    return holders.toList().stream()
        .map(claim -> new InService(claim.process.entity, NEVER))
        .toList();
  }

  @Override
  public final boolean remove(E job) {
    throw new ModelFault(
        Entities.describe(job)
            + " waits in a process; use sim.interrupt to take it from "
            + name());
  }

  @Override
  public final void fire() {
    throw new IllegalStateException(name() + " has no events of its own");
  }

  @Override
  protected final void abandon() {
    line.clear();
    if (lane != null) {
      lane.abandon();
    }
  }

  private final class Queueing implements Waitable {
    @Override
    public void addWaits(List<Wait> waits) {
      waits.addAll(line.toList());
    }

    @Override
    public void finish(boolean nothingLeft) {
      if (waiting() > 0) {
        closeLane();
      }
      if (largest != null && largest.units > mostServers) {
        String text =
            asked(largest.process, largest.units)
                + ", which has never had more than "
                + mostServers
                + ", and nobody overtakes a request that waits; ask for fewer, or raise "
                + path.nameOf("servers");
        if (nothingLeft && largest.process.awaited == largest) {
          throw new ModelFault(text);
        }
        kernel.warn(text);
      }
    }
  }
}
