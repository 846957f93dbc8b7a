package dev.sojourn.internal.process;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds deadlocks by reduction. A node is anything that can be held up, and it goes on once enough
 * of its causes do: all, for a process, and any one holder, for a resource.
 */
final class WaitForGraph {
  private final Map<Object, Node> nodes = new HashMap<>();

  private static final class Node {
    final List<?> causes;
    int needed;

    Node(List<?> causes, int needed) {
      this.causes = causes;
      this.needed = needed;
    }
  }

  /** Adds a node. One that is never added, or has too few causes to tell, goes on. */
  void add(Object node, List<?> causes, int needed) {
    nodes.put(node, new Node(causes, Math.min(needed, causes.size())));
  }

  boolean has(Object node) {
    return nodes.containsKey(node);
  }

  void reduce() {
    Map<Object, List<Object>> effects = new HashMap<>();
    nodes.forEach(
        (key, node) ->
            node.causes.forEach(
                cause -> effects.computeIfAbsent(cause, any -> new ArrayList<>()).add(key)));
    ArrayDeque<Object> going = new ArrayDeque<>();
    effects.keySet().stream().filter(cause -> !isDeadlocked(cause)).forEach(going::add);
    while (!going.isEmpty()) {
      for (Object effect : effects.getOrDefault(going.remove(), List.of())) {
        if (--Objects.requireNonNull(nodes.get(effect)).needed == 0) {
          going.add(effect);
        }
      }
    }
  }

  /** Ask after the reduction. */
  boolean isDeadlocked(Object key) {
    Node node = nodes.get(key);
    return node != null && node.needed > 0;
  }

  /** The cycle that a deadlocked node leads to, in which each waits for the next. */
  List<Object> cycleFrom(Object start) {
    Set<Object> path = new LinkedHashSet<>();
    Object at = start;
    while (path.add(at)) {
      List<?> causes = Objects.requireNonNull(nodes.get(at)).causes;
      at = causes.stream().filter(this::isDeadlocked).findFirst().orElseThrow();
    }
    List<Object> walked = new ArrayList<>(path);
    return walked.subList(walked.indexOf(at), walked.size());
  }
}
