package dev.sojourn.internal.process;

import dev.sojourn.TurnedAway;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.station.Request;
import dev.sojourn.internal.station.RequestTable;
import dev.sojourn.internal.station.Requester;
import dev.sojourn.internal.station.ResourceNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Keeps each process's requests at resources, and turns what befalls them into its waking. */
final class Acquisitions implements Requester {
  private final RequestTable table;

  /** For each resource, the largest request for more units than it had had. They may yet come. */
  private final List<Oversize> oversize = new ArrayList<>(0);

  private record Oversize(ResourceNode<?> resource, SimProcess process, int units) {}

  Acquisitions(RequestTable table) {
    this.table = table;
  }

  static SimProcess processOf(Request request) {
    return Objects.requireNonNull(SimProcess.of(request.entity()));
  }

  void acquire(
      SimProcess process, ResourceNode<AbstractEntity> resource, int units, double patience) {
    Request request = open(process, resource, units, this);
    process.asks = true;
    process.succeeded = false;
    resource.submit(request);
    if (process.succeeded || !process.asks) {
      process.goOn();
    } else {
      process.block(SimProcess.ACQUIRING, patience);
    }
  }

  /** Makes a request that is yet to be submitted. */
  Request open(
      SimProcess process, ResourceNode<AbstractEntity> resource, int units, Requester requester) {
    if (units != 1) {
      noteSize(process, resource, units);
    }
    Request request = resource.open(process.entity, units, requester);
    request.earlier = process.latest;
    process.latest = request.id;
    return request;
  }

  /** The open requests of a process, the latest first. */
  List<Request> of(SimProcess process) {
    List<Request> all = new ArrayList<>(1);
    for (Request one = table.at(process.latest); one != null; one = table.at(one.earlier)) {
      all.add(one);
    }
    return all;
  }

  void release(SimProcess process, ResourceNode<?> resource) {
    Request request = table.at(process.latest);
    while (request != null && !(request.isGranted() && resource.has(request))) {
      request = table.at(request.earlier);
    }
    if (request == null) {
      throw new ModelFault(
          process
              + " released "
              + resource.name()
              + ", which it does not hold; release once for each acquire, and after tryAcquire"
              + " only if it returned true");
    }
    if (process.control != null && process.control.story != null) {
      process.control.story.tell("releases " + resource.name());
    }
    forget(process, request);
    resource.cancel(request);
  }

  /** Leaves the line, or releases the units. */
  void giveBack(SimProcess process, Request request) {
    forget(process, request);
    table.resourceOf(request).cancel(request);
  }

  /** A process is over. One that ran to its end must have released what it was granted. */
  void giveBackAll(SimProcess process, boolean ranToItsEnd) {
    for (Request held : of(process)) {
      if (ranToItsEnd && held.isGranted()) {
        throw new ModelFault(
            process
                + " ended while holding "
                + table.resourceOf(held).name()
                + "; release it on every path through the method");
      }
    }
    while (process.latest != Request.NONE) {
      Request request = table.get(process.latest);
      if (request.requester() instanceof Claim claim) {
        claim.cancel();
      } else {
        giveBack(process, request);
      }
    }
  }

  void forget(SimProcess process, Request request) {
    if (!request.isOf(this) && request.requester() instanceof Claim claim) {
      claim.closed(request);
    }
    if (process.latest == request.id) {
      process.latest = request.earlier;
      process.asks = false;
      return;
    }
    Request later = table.get(process.latest);
    while (later.earlier != request.id) {
      later = table.get(later.earlier);
    }
    later.earlier = request.earlier;
  }

  @Override
  public void granted(Request request) {
    SimProcess process = processOf(request);
    process.succeeded = true;
    if (process.isBlocked()) {
      process.wake();
    }
  }

  @Override
  public void preempted(Request request) {
    processOf(request).control().freeze();
  }

  @Override
  public void resumed(Request request) {
    processOf(request).control().thaw();
  }

  @Override
  public void turnedAway(Request request, boolean reneged) {
    SimProcess process = processOf(request);
    boolean wasAsked = process.asks && process.latest == request.id;
    forget(process, request);
    if (wasAsked) {
      process.succeeded = false;
      if (process.isBlocked()) {
        process.wake();
      }
    }
    TurnedAway refusal = new TurnedAway(table.resourceOf(request).name(), reneged);
    if (!wasAsked || process.insists) {
      process.control().fail(refusal);
    } else if (process.control != null && process.control.story != null) {
      process.control.story.throwing(refusal);
    }
  }

  @Override
  public boolean isEndingHold(Request request) {
    SimProcess process = processOf(request);
    return process.status == SimProcess.HOLDING && process.isPending() && process.timeLeft() == 0;
  }

  private void noteSize(SimProcess process, ResourceNode<?> resource, int units) {
    if (units < 1) {
      throw new ModelFault(
          asked(process, resource, units) + ", but a request must be for 1 or more");
    }
    if (units > resource.mostServers()) {
      oversize.removeIf(known -> known.resource == resource && known.units < units);
      if (oversize.stream().noneMatch(known -> known.resource == resource)) {
        oversize.add(new Oversize(resource, process, units));
      }
    }
  }

  /** At the end of the run, tells of requests that their resource could never have met. */
  void reportOversize(boolean nothingLeft) {
    for (Oversize large : oversize) {
      ResourceNode<?> resource = large.resource;
      if (large.units > resource.mostServers()) {
        String text =
            asked(large.process, resource, large.units)
                + ", which has never had more than "
                + resource.mostServers()
                + ", and nobody overtakes a request that waits; ask for fewer, or raise "
                + resource.path().nameOf("servers");
        if (nothingLeft && resource.waiters().stream().anyMatch(r -> r.units() == large.units)) {
          throw new ModelFault(text);
        }
        large.process.scheduler.kernel.warn(text);
      }
    }
  }

  private static String asked(SimProcess process, ResourceNode<?> resource, int units) {
    return process + " asked for " + units + " units of " + resource.name();
  }
}
