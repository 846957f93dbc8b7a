package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.Entities;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Says who waits for what, when a run ends with processes that could never go on. */
final class Stuck {
  private static final int MOST_LISTED = 8;
  private static final int MOST_NAMED = 3;

  private final Scheduler scheduler;
  private final Map<SimProcess, List<Wait>> blocked = new LinkedHashMap<>();
  private final WaitForGraph<SimProcess> graph = new WaitForGraph<>();

  private Stuck(Scheduler scheduler, boolean nothingLeft) {
    this.scheduler = scheduler;
    Map<Object, List<Wait>> lines = new LinkedHashMap<>();
    for (Wait wait : scheduler.waits()) {
      if (!wait.isPending()) {
        blocked.computeIfAbsent(wait.process, key -> new ArrayList<>()).add(wait);
        lines.computeIfAbsent(wait.line(), key -> new ArrayList<>()).add(wait);
      }
    }
    for (SimProcess process : scheduler.suspended) {
      blocked.putIfAbsent(process, List.of());
      for (SimProcess suspender : process.suspenders()) {
        if (suspender != process && !scheduler.othersResume) {
          graph.add(List.of(process), List.of(suspender));
        }
      }
    }
    for (List<Wait> line : lines.values()) {
      List<SimProcess> waiters = line.stream().map(wait -> wait.process).toList();
      graph.add(waiters, blockers(line.get(0), new HashSet<>(waiters), nothingLeft));
    }
  }

  /** While other events are still to come, only a deadlock is sure to last. */
  static void report(Scheduler scheduler, boolean nothingLeft) {
    for (Waitable waitable : scheduler.waitables) {
      waitable.finish(nothingLeft);
    }
    new Stuck(scheduler, nothingLeft).warn(nothingLeft);
  }

  static String some(List<SimProcess> lives) {
    StringJoiner names = new StringJoiner(", ");
    for (SimProcess process : lives.subList(0, Math.min(MOST_NAMED, lives.size()))) {
      names.add(process.toString());
    }
    return names
        + (lives.size() > MOST_NAMED ? " and " + (lives.size() - MOST_NAMED) + " more" : "");
  }

  private List<SimProcess> blockers(Wait first, Set<SimProcess> waiters, boolean nothingLeft) {
    if (!(first.line() instanceof Suppliers suppliers)) {
      return first.blockers();
    }
    List<SimProcess> known = suppliers.known();
    if (known == null) {
      return List.of();
    }
    known.removeAll(waiters);
    if (!known.isEmpty() || nothingLeft || first.since > scheduler.kernel.now() / 2) {
      return known;
    }
    // Nobody has supplied it in half the run, so suspect all who are blocked or were there before.
    return scheduler
        .lives()
        .filter(process -> blocked.containsKey(process) || process.startedAt() <= first.since)
        .filter(process -> !waiters.contains(process))
        .toList();
  }

  private void warn(boolean nothingLeft) {
    Set<SimProcess> deadlocked = graph.deadlocked();
    List<SimProcess> lives = new ArrayList<>(nothingLeft ? blocked.keySet() : deadlocked);
    if (lives.isEmpty()) {
      return;
    }
    lives.sort(Comparator.comparingLong(process -> Entities.id(process.entity)));
    List<SimProcess> cycle =
        lives.stream()
            .filter(deadlocked::contains)
            .findFirst()
            .map(graph::cycleFrom)
            .orElse(List.of());
    Set<SimProcess> inCycle = new HashSet<>(cycle);
    lives.sort(Comparator.comparing(process -> !inCycle.contains(process)));
    StringBuilder text = new StringBuilder("the run ended with ").append(lives.size());
    text.append(lives.size() == 1 ? " process " : " processes ");
    text.append(nothingLeft ? "stuck:" : "stuck in a deadlock:");
    for (SimProcess process : lives.subList(0, Math.min(MOST_LISTED, lives.size()))) {
      text.append("\n  ").append(process).append(" waits for ").append(describe(process));
    }
    if (lives.size() > MOST_LISTED) {
      text.append("\n  and ").append(lives.size() - MOST_LISTED).append(" more");
    }
    if (!cycle.isEmpty()) {
      text.append("\n  the cycle is ");
      cycle.stream().limit(MOST_LISTED).forEach(process -> text.append(process).append(" -> "));
      text.append(cycle.size() > MOST_LISTED ? "... -> " : "").append(cycle.get(0));
    }
    scheduler.kernel.warn(text.toString());
  }

  private String describe(SimProcess process) {
    StringJoiner all = new StringJoiner(", and for ");
    blocked.getOrDefault(process, List.of()).forEach(wait -> all.add(wait.describe()));
    if (scheduler.suspended.contains(process)) {
      List<SimProcess> others =
          process.suspenders().stream().filter(other -> other != process).toList();
      all.add("sim.resume" + (others.isEmpty() ? "" : ", suspended by " + some(others)));
    }
    return all.toString();
  }
}
