package dev.sojourn.internal.process;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds deadlocks by reduction. A process goes on once all its obstacles are gone, and an obstacle
 * goes if any one of its blockers goes on. All who wait in one line share one obstacle, so a long
 * line costs little.
 */
final class WaitForGraph<P> {
  private final Map<P, List<Obstacle<P>>> obstacles = new LinkedHashMap<>();

  /** What stops some processes, and those who could remove it. */
  private static final class Obstacle<P> {
    final List<P> waiters;
    final List<P> blockers;
    boolean gone;

    Obstacle(List<P> waiters, List<P> blockers) {
      this.waiters = waiters;
      this.blockers = blockers;
    }
  }

  /** Adds an obstacle. With no blockers anything might remove it, so it is left out. */
  void add(List<P> waiters, List<P> blockers) {
    if (!blockers.isEmpty()) {
      Obstacle<P> obstacle = new Obstacle<>(waiters, blockers);
      for (P waiter : waiters) {
        obstacles.computeIfAbsent(waiter, key -> new ArrayList<>()).add(obstacle);
      }
    }
  }

  /** Reduces the graph, and returns the processes that are left. */
  Set<P> deadlocked() {
    Map<P, List<Obstacle<P>>> blocks = new HashMap<>();
    Set<Obstacle<P>> seen = new HashSet<>();
    ArrayDeque<Obstacle<P>> going = new ArrayDeque<>();
    for (List<Obstacle<P>> some : obstacles.values()) {
      for (Obstacle<P> obstacle : some) {
        for (P blocker : seen.add(obstacle) ? obstacle.blockers : List.<P>of()) {
          blocks.computeIfAbsent(blocker, key -> new ArrayList<>()).add(obstacle);
          if (!obstacles.containsKey(blocker)) {
            going.add(obstacle);
          }
        }
      }
    }
    for (Obstacle<P> obstacle = going.poll(); obstacle != null; obstacle = going.poll()) {
      for (P waiter : obstacle.gone ? List.<P>of() : obstacle.waiters) {
        List<Obstacle<P>> left = obstacles.get(waiter);
        if (left != null && left.remove(obstacle) && left.isEmpty()) {
          obstacles.remove(waiter);
          going.addAll(blocks.getOrDefault(waiter, List.of()));
        }
      }
      obstacle.gone = true;
    }
    return obstacles.keySet();
  }

  /**
   * After the reduction: the cycle that a deadlocked process leads to, each waiting for the next.
   */
  List<P> cycleFrom(P start) {
    Set<P> path = new LinkedHashSet<>();
    P at = start;
    while (at != null && path.add(at)) {
      at = next(at);
    }
    List<P> walked = new ArrayList<>(path);
    return at == null ? List.of() : walked.subList(walked.indexOf(at), walked.size());
  }

  private @Nullable P next(P process) {
    List<Obstacle<P>> left = obstacles.get(process);
    if (left == null) {
      return null;
    }
    return left.get(0).blockers.stream()
        .filter(blocker -> !blocker.equals(process))
        .findFirst()
        .orElse(process);
  }
}
