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
  private final Map<Life, List<Wait>> blocked = new LinkedHashMap<>();
  private final WaitForGraph<Life> graph = new WaitForGraph<>();

  private Stuck(Scheduler scheduler, boolean nothingLeft) {
    this.scheduler = scheduler;
    Map<Object, List<Wait>> lines = new LinkedHashMap<>();
    for (Wait wait : scheduler.waits()) {
      if (!wait.isPending()) {
        blocked.computeIfAbsent(wait.life, key -> new ArrayList<>()).add(wait);
        lines.computeIfAbsent(wait.line(), key -> new ArrayList<>()).add(wait);
      }
    }
    for (Life life : scheduler.suspended) {
      blocked.putIfAbsent(life, List.of());
      for (Life suspender : life.suspenders()) {
        if (suspender != life && !scheduler.othersResume) {
          graph.add(List.of(life), List.of(suspender));
        }
      }
    }
    for (List<Wait> line : lines.values()) {
      List<Life> waiters = line.stream().map(wait -> wait.life).toList();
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

  static String some(List<Life> lives) {
    StringJoiner names = new StringJoiner(", ");
    for (Life life : lives.subList(0, Math.min(MOST_NAMED, lives.size()))) {
      names.add(life.toString());
    }
    return names
        + (lives.size() > MOST_NAMED ? " and " + (lives.size() - MOST_NAMED) + " more" : "");
  }

  private List<Life> blockers(Wait first, Set<Life> waiters, boolean nothingLeft) {
    if (!(first.line() instanceof Suppliers suppliers)) {
      return first.blockers();
    }
    List<Life> known = suppliers.known();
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
        .filter(life -> blocked.containsKey(life) || life.startedAt() <= first.since)
        .filter(life -> !waiters.contains(life))
        .toList();
  }

  private void warn(boolean nothingLeft) {
    Set<Life> deadlocked = graph.deadlocked();
    List<Life> lives = new ArrayList<>(nothingLeft ? blocked.keySet() : deadlocked);
    if (lives.isEmpty()) {
      return;
    }
    lives.sort(Comparator.comparingLong(life -> Entities.id(life.actor)));
    List<Life> cycle =
        lives.stream()
            .filter(deadlocked::contains)
            .findFirst()
            .map(graph::cycleFrom)
            .orElse(List.of());
    Set<Life> inCycle = new HashSet<>(cycle);
    lives.sort(Comparator.comparing(life -> !inCycle.contains(life)));
    StringBuilder text = new StringBuilder("the run ended with ").append(lives.size());
    text.append(lives.size() == 1 ? " process " : " processes ");
    text.append(nothingLeft ? "stuck:" : "stuck in a deadlock:");
    for (Life life : lives.subList(0, Math.min(MOST_LISTED, lives.size()))) {
      text.append("\n  ").append(life).append(" waits for ").append(describe(life));
    }
    if (lives.size() > MOST_LISTED) {
      text.append("\n  and ").append(lives.size() - MOST_LISTED).append(" more");
    }
    if (!cycle.isEmpty()) {
      text.append("\n  the cycle is ");
      cycle.stream().limit(MOST_LISTED).forEach(life -> text.append(life).append(" -> "));
      text.append(cycle.size() > MOST_LISTED ? "... -> " : "").append(cycle.get(0));
    }
    scheduler.kernel.warn(text.toString());
  }

  private String describe(Life life) {
    StringJoiner all = new StringJoiner(", and for ");
    blocked.getOrDefault(life, List.of()).forEach(wait -> all.add(wait.describe()));
    if (scheduler.suspended.contains(life)) {
      List<Life> others = life.suspenders().stream().filter(other -> other != life).toList();
      all.add("sim.resume" + (others.isEmpty() ? "" : ", suspended by " + some(others)));
    }
    return all.toString();
  }
}
