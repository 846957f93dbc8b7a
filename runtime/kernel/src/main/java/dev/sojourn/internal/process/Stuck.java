package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.Entities;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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

  private Stuck() {}

  /** While other events are still to come, only a deadlock is sure to last. */
  static void report(Scheduler scheduler, boolean nothingLeft) {
    for (Waitable waitable : scheduler.waitables) {
      waitable.spellOut();
    }
    List<Wait> waits = scheduler.waits();
    Map<Life, Wait> stuck = new LinkedHashMap<>();
    if (nothingLeft) {
      for (Life life : scheduler.suspended.keySet()) {
        stuck.put(life, null);
      }
    }
    for (Wait wait : nothingLeft ? waits : deadlocked(waits)) {
      stuck.putIfAbsent(wait.life, wait);
    }
    if (!stuck.isEmpty()) {
      scheduler.kernel.warn(describe(stuck, nothingLeft));
    }
  }

  static String some(List<Life> lives) {
    StringJoiner names = new StringJoiner(", ");
    for (Life life : lives.subList(0, Math.min(MOST_NAMED, lives.size()))) {
      names.add(life.toString());
    }
    return names
        + (lives.size() > MOST_NAMED ? " and " + (lives.size() - MOST_NAMED) + " more" : "");
  }

  private static String describe(Map<Life, Wait> stuck, boolean nothingLeft) {
    List<Life> lives = new ArrayList<>(stuck.keySet());
    lives.sort(Comparator.comparingLong(life -> Entities.id(life.actor)));
    StringBuilder text = new StringBuilder("the run ended with ").append(lives.size());
    text.append(lives.size() == 1 ? " process " : " processes ");
    text.append(nothingLeft ? "stuck:" : "stuck in a deadlock:");
    for (Life life : lives.subList(0, Math.min(MOST_LISTED, lives.size()))) {
      Wait wait = stuck.get(life);
      text.append("\n  ").append(life).append(" waits for ");
      text.append(wait == null ? "sim.resume" : wait.describe());
    }
    if (lives.size() > MOST_LISTED) {
      text.append("\n  and ").append(lives.size() - MOST_LISTED).append(" more");
    }
    return text.toString();
  }

  /**
   * The waits that only other such waits could end. All who wait for one resource have the same
   * blockers, so they are judged as a group, and a long queue costs little.
   */
  private static List<Wait> deadlocked(List<Wait> waits) {
    Map<Object, List<Wait>> groups = new LinkedHashMap<>();
    for (Wait wait : waits) {
      if (!wait.isPending() && !(wait instanceof Claim claim && claim.node.isShortOfServers())) {
        Object key = wait instanceof Claim claim ? claim.node : wait;
        List<Wait> group = groups.get(key);
        if (group == null) {
          group = new ArrayList<>();
          groups.put(key, group);
        }
        group.add(wait);
      }
    }
    Map<Life, List<List<Wait>>> blockedBy = new HashMap<>();
    Set<Life> waiting = new HashSet<>();
    ArrayDeque<List<Wait>> hopeful = new ArrayDeque<>();
    for (List<Wait> group : groups.values()) {
      for (Wait wait : group) {
        waiting.add(wait.life);
      }
    }
    for (List<Wait> group : groups.values()) {
      List<Life> blockers = group.get(0).blockers();
      if (blockers.isEmpty() || !waiting.containsAll(blockers)) {
        hopeful.add(group);
      } else {
        for (Life blocker : blockers) {
          blockedBy.computeIfAbsent(blocker, key -> new ArrayList<>()).add(group);
        }
      }
    }
    while (!hopeful.isEmpty()) {
      List<Wait> group = hopeful.poll();
      for (Wait wait : group) {
        if (waiting.remove(wait.life)) {
          hopeful.addAll(blockedBy.getOrDefault(wait.life, List.of()));
        }
      }
      group.clear();
    }
    List<Wait> stuck = new ArrayList<>();
    for (List<Wait> group : groups.values()) {
      stuck.addAll(group);
    }
    return stuck;
  }
}
