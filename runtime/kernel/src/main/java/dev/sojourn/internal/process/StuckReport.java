package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.station.Node;
import dev.sojourn.internal.station.Request;
import dev.sojourn.internal.station.ResourceNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Says who waits for what, when a run ends with processes that could never go on. */
final class StuckReport {
  private static final int MOST_LISTED = 8;
  private static final int MOST_NAMED = 3;

  private final Scheduler scheduler;
  private final boolean nothingLeft;
  private final Set<SimProcess> blocked = new LinkedHashSet<>();
  private final WaitForGraph graph = new WaitForGraph();
  private final ArrayDeque<Object> unexplored = new ArrayDeque<>();

  /** Whether any were left out of the graph as plainly not stuck, which spares a crowd's memory. */
  private boolean someWillGoOn;

  /** While other events are still to come, only a deadlock is sure to last. */
  StuckReport(Scheduler scheduler, boolean nothingLeft) {
    this.scheduler = scheduler;
    this.nothingLeft = nothingLeft;
    for (Wait<?> wait : scheduler.blocking()) {
      SimProcess process = Objects.requireNonNull(wait.owner);
      if (nothingLeft || !(process.isPending() || wait.causes().isEmpty())) {
        blocked.add(process);
      } else {
        someWillGoOn = true;
      }
    }
    blocked.addAll(scheduler.suspended);
    for (Node<?> node : scheduler.requests.nodes()) {
      if (node instanceof ResourceNode<?> resource && resource.waiting() > 0) {
        if (resource.holders().stream().map(Acquisitions::processOf).anyMatch(this::moves)) {
          someWillGoOn = true;
        } else {
          resource.waiters().forEach(request -> blocked.add(Acquisitions.processOf(request)));
        }
      }
    }
  }

  private boolean moves(SimProcess process) {
    return !nothingLeft && !process.isBlocked() && process.isPending();
  }

  static String heldBy(ResourceNode<?> resource) {
    List<SimProcess> holders = holders(resource);
    int units = resource.servers();
    return resource.name()
        + (holders.isEmpty()
            ? ", which has " + units + (units == 1 ? " unit" : " units")
            : ", held by " + some(holders));
  }

  void warn() {
    unexplored.addAll(blocked);
    while (!unexplored.isEmpty()) {
      explore(unexplored.remove());
    }
    graph.reduce();
    List<SimProcess> stuck =
        blocked.stream()
            .filter(process -> !scheduler.isDaemon(process))
            .filter(process -> nothingLeft || graph.isDeadlocked(process))
            .sorted(Comparator.comparingLong(process -> Entities.id(process.entity)))
            .toList();
    if (!stuck.isEmpty()) {
      scheduler.kernel.warn(describe(stuck));
    }
  }

  private void explore(Object node) {
    if (graph.has(node)) {
      return;
    }
    List<?> causes;
    int needed = 1;
    if (node instanceof SimProcess process) {
      causes = obstacles(process);
      needed = causes.size();
    } else if (node instanceof Wait<?> wait) {
      causes = wait.causes();
      needed = wait.causesNeeded();
    } else if (node instanceof ResourceNode<?> resource) {
      causes = resource.servers() < resource.mostServers() ? List.of() : holders(resource);
    } else {
      causes = suppliers((SupplyLine<?>) node);
    }
    graph.add(node, causes, needed);
    unexplored.addAll(causes);
  }

  private List<Object> obstacles(SimProcess process) {
    List<Object> obstacles = new ArrayList<>();
    if (process.isBlocked() && process.awaited != null && !process.isPending()) {
      obstacles.add(process.awaited);
    }
    lacking(process).forEach(request -> obstacles.add(scheduler.requests.resourceOf(request)));
    if (!scheduler.othersResume) {
      obstacles.addAll(suspenders(process));
    }
    return obstacles;
  }

  /** The request that it waits for without a limit, and those whose units it has lost. */
  private static List<Request> lacking(SimProcess process) {
    List<Request> lacking = new ArrayList<>();
    boolean acquires = process.status == SimProcess.ACQUIRING && !process.isPending();
    for (Request request : process.scheduler.acquisitions.of(process)) {
      if (request.isPreempted()
          || (acquires && request.id == process.latest && !request.mayRenege())) {
        lacking.add(request);
      }
    }
    return lacking;
  }

  private static List<SimProcess> suspenders(SimProcess process) {
    return process.control == null
        ? List.of()
        : process.control.suspenders.stream().filter(other -> other != process).toList();
  }

  private static List<SimProcess> holders(ResourceNode<?> resource) {
    return resource.holders().stream().map(Acquisitions::processOf).toList();
  }

  private List<SimProcess> suppliers(SupplyLine<?> line) {
    List<SimProcess> known = line.suppliers.known();
    Wait<?> first = line.first();
    if (known == null || first == null) {
      return List.of();
    }
    Set<SimProcess> waiters = new HashSet<>();
    line.waits.toList().forEach(wait -> waiters.add(wait.owner));
    known.removeAll(waiters);
    if (!known.isEmpty()
        || nothingLeft
        || someWillGoOn
        || first.since > scheduler.kernel.now() / 2) {
      return known;
    }
    // Nobody has supplied it in half the run, so suspect all who are blocked or were there before.
    Stream<SimProcess> older =
        scheduler.wakeUps.pending().stream()
            .flatMap(timer -> timer instanceof SimProcess live ? Stream.of(live) : Stream.empty())
            .filter(process -> Entities.createdAt(process.entity) <= first.since);
    return Stream.concat(blocked.stream(), older).filter(any -> !waiters.contains(any)).toList();
  }

  private String describe(List<SimProcess> stuck) {
    List<Object> cycle =
        stuck.stream()
            .filter(graph::isDeadlocked)
            .limit(1)
            .flatMap(first -> graph.cycleFrom(first).stream())
            .filter(node -> node instanceof SimProcess)
            .toList();
    Set<Object> inCycle = new HashSet<>(cycle);
    StringBuilder text = new StringBuilder("the run ended with ").append(stuck.size());
    text.append(stuck.size() == 1 ? " process " : " processes ");
    text.append(nothingLeft ? "stuck:" : "stuck in a deadlock:");
    stuck.stream()
        .sorted(Comparator.comparing(process -> !inCycle.contains(process)))
        .limit(MOST_LISTED)
        .forEachOrdered(process -> text.append("\n  ").append(describe(process)));
    if (stuck.size() > MOST_LISTED) {
      text.append("\n  and ").append(stuck.size() - MOST_LISTED).append(" more");
    }
    if (!cycle.isEmpty()) {
      text.append("\n  the cycle is ");
      cycle.stream().limit(MOST_LISTED).forEach(process -> text.append(process).append(" -> "));
      text.append(cycle.size() > MOST_LISTED ? "... -> " : "").append(cycle.get(0));
    }
    if (cycle.isEmpty() && stuck.stream().anyMatch(StuckReport::mayBeIdle)) {
      text.append("\n  if a worker is only idle, mark its loop with @Lifecycle(daemon = true)");
    }
    return text.toString();
  }

  private static boolean mayBeIdle(SimProcess process) {
    return process.status != SimProcess.ACQUIRING && !(process.awaited instanceof Join);
  }

  private String describe(SimProcess process) {
    StringJoiner all = new StringJoiner(", and for ", process + " waits for ", "");
    if (process.isBlocked() && process.awaited != null) {
      all.add(process.awaited.describe());
    }
    for (Request request : lacking(process)) {
      String units = request.units() == 1 ? "" : request.units() + " units of ";
      all.add(units + heldBy(scheduler.requests.resourceOf(request)));
    }
    if (scheduler.suspended.contains(process)) {
      List<SimProcess> others = suspenders(process);
      all.add("sim.resume" + (others.isEmpty() ? "" : ", suspended by " + some(others)));
    }
    return all.toString();
  }

  private static String some(List<SimProcess> processes) {
    StringJoiner names = new StringJoiner(", ");
    processes.stream().limit(MOST_NAMED).forEach(process -> names.add(process.toString()));
    int more = processes.size() - MOST_NAMED;
    return names + (more > 0 ? " and " + more + " more" : "");
  }
}
