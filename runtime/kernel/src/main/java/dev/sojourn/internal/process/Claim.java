package dev.sojourn.internal.process;

import dev.sojourn.Resource;
import dev.sojourn.TurnedAway;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.Request;
import dev.sojourn.internal.station.Requester;
import dev.sojourn.internal.station.ResourceNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A process's requests at one or more resources, of which it wants all together, or any one. */
final class Claim extends Wait<Resource> implements Requester {
  /** Why it will never be done, if a resource turned it away. */
  @Nullable TurnedAway refusal;

  private final SimProcess process;
  private final List<Resource> resources;
  private final boolean wantsAll;

  /** Those that are neither released nor given up. */
  private final List<Request> requests = new ArrayList<>(2);

  /** Whether some are yet to be submitted, so that having none open means nothing. */
  private boolean isArriving;

  private Claim(SimProcess process, List<Resource> resources, boolean wantsAll) {
    super(process.scheduler, process);
    this.process = process;
    this.resources = resources;
    this.wantsAll = wantsAll;
  }

  static Claim of(SimProcess process, Resource resource, int units) {
    Claim claim = new Claim(process, List.of(resource), true);
    claim.submit(resource, units);
    return claim;
  }

  /** A unit of each, or as many as the times that a resource is named. */
  static Claim ofAll(SimProcess process, String operation, Collection<Resource> named) {
    Claim claim = new Claim(process, distinct(operation, named), true);
    for (Resource resource : claim.resources) {
      claim.open(resource, Collections.frequency(named, resource));
    }
    ResourceNode.submitAll(process.scheduler.requests, List.copyOf(claim.requests));
    return claim;
  }

  /** A unit of the first that has one free, or else of whichever grants one first. */
  static Claim ofAny(SimProcess process, String operation, Collection<Resource> preferred) {
    Claim claim = new Claim(process, distinct(operation, preferred), false);
    claim.isArriving = true;
    for (Resource resource : claim.resources) {
      if (claim.isOpen() && resource.available() > 0 && resource.waiting() == 0) {
        claim.submit(resource, 1);
      }
    }
    for (int i = 0; claim.isOpen() && i < claim.resources.size(); i++) {
      claim.isArriving = i + 1 < claim.resources.size();
      claim.submit(claim.resources.get(i), 1);
    }
    return claim;
  }

  private static List<Resource> distinct(String operation, Collection<Resource> named) {
    List<Resource> distinct = new ArrayList<>(named.size());
    for (Resource resource : named) {
      if (!distinct.contains(resource)) {
        distinct.add(resource);
      }
    }
    if (distinct.isEmpty() || distinct.contains(null)) {
      throw new ModelFault(
          operation
              + " was given "
              + (distinct.isEmpty() ? "no resource" : "null")
              + "; give it one or more resources");
    }
    return distinct;
  }

  private void submit(Resource resource, int units) {
    Handles.resource(resource).submit(open(resource, units));
  }

  private Request open(Resource resource, int units) {
    ResourceNode<AbstractEntity> node = Handles.resource(resource);
    Request request = scheduler.acquisitions.open(process, node, units, this);
    requests.add(request);
    return request;
  }

  /** The process no longer has one of the requests. */
  void closed(Request request) {
    requests.remove(request);
  }

  @Override
  public void granted(Request request) {
    if (!wantsAll) {
      retractAllBut(request);
    }
    if (!wantsAll || requests.stream().allMatch(Request::isGranted)) {
      ResourceNode<?> node = scheduler.requests.resourceOf(wantsAll ? requests.get(0) : request);
      for (Resource resource : resources) {
        if (Handles.resource(resource) == node) {
          succeed(resource);
        }
      }
    }
  }

  /** One customer is one arrival, so the lines in which it only stood as well forget it. */
  private void retractAllBut(Request kept) {
    while (requests.size() > 1) {
      Request other = requests.get(requests.get(0) == kept ? 1 : 0);
      scheduler.acquisitions.forget(process, other);
      scheduler.requests.resourceOf(other).retract(other);
    }
  }

  @Override
  public void turnedAway(Request request, boolean reneged) {
    TurnedAway why = new TurnedAway(scheduler.requests.resourceOf(request).name(), reneged);
    scheduler.acquisitions.forget(process, request);
    if (hasHappened()) {
      process.control().fail(why);
    } else if (isOpen() && (wantsAll || (requests.isEmpty() && !isArriving))) {
      refusal = why;
      cancel();
    }
  }

  @Override
  public void preempted(Request request) {
    scheduler.acquisitions.preempted(request);
  }

  @Override
  public void resumed(Request request) {
    scheduler.acquisitions.resumed(request);
  }

  @Override
  public boolean isEndingHold(Request request) {
    return scheduler.acquisitions.isEndingHold(request);
  }

  @Override
  void withdraw() {
    if (!wantsAll && !requests.isEmpty()) {
      retractAllBut(requests.get(0));
    }
    undo();
  }

  @Override
  boolean undo() {
    boolean hadAny = !requests.isEmpty();
    while (!requests.isEmpty()) {
      scheduler.acquisitions.giveBack(process, requests.get(0));
    }
    return hadAny;
  }

  @Override
  void conclude(SimProcess waiter) {
    super.conclude(waiter);
    if (refusal != null) {
      waiter.control().fail(refusal);
    }
  }

  @Override
  List<?> causes() {
    return requests.stream().anyMatch(Request::mayRenege) ? List.of() : lacking();
  }

  @Override
  int causesNeeded() {
    return wantsAll ? super.causesNeeded() : 1;
  }

  @Override
  String describe() {
    List<ResourceNode<?>> lacking = isOpen() ? lacking() : List.of();
    return lacking.isEmpty()
        ? "a request for " + Handles.resource(resources.get(0)).name()
        : lacking.stream()
            .map(StuckReport::heldBy)
            .collect(Collectors.joining(wantsAll ? ", and for " : ", or for "));
  }

  @Override
  String describeOutcome() {
    return requests.isEmpty()
        ? describe()
        : requests.stream()
            .map(request -> scheduler.requests.resourceOf(request).name())
            .collect(Collectors.joining(" and ", "it holds ", ""));
  }

  private List<ResourceNode<?>> lacking() {
    List<ResourceNode<?>> lacking = new ArrayList<>();
    for (Request request : requests) {
      ResourceNode<?> node = scheduler.requests.resourceOf(request);
      if (requests.size() == 1 || node.available() < request.units()) {
        lacking.add(node);
      }
    }
    return lacking;
  }
}
