package dev.sojourn.internal.transform;

import dev.sojourn.internal.transform.CallTargets.Callee;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The methods that some lifecycles may reach, and which of them may wait. */
final class CallGraph {
  private record Edge(
      JavaMethod caller,
      AbstractInsnNode call,
      JavaMethod callee,
      @Nullable LambdaSite lambda,
      boolean isThroughJdk) {}

  final ClassHierarchy hierarchy;
  final List<JavaMethod> roots;
  final LateCalls lateCalls;

  private final CallTargets targets;
  private final JdkWrappers wrappers;
  private final Map<JavaMethod, List<Edge>> edges = new LinkedHashMap<>();
  private final Map<JavaMethod, List<Edge>> callers = new HashMap<>();
  private final Map<ClassInfo, Optional<String>> constructorObstacles = new HashMap<>();

  /** Those that reach one of Sojourn's waits. */
  private final Set<JavaMethod> waiting;

  /** Those too that reach a late call, which is no reason for a thread, as it seldom waits. */
  private final Set<JavaMethod> resumable;

  CallGraph(ModelClasses classes, Collection<JavaMethod> roots, boolean hasMetStranger) {
    this.roots = List.copyOf(roots);
    hierarchy = classes.hierarchy;
    targets = new CallTargets(classes);
    wrappers = new JdkWrappers(classes, targets);
    lateCalls = new LateCalls(classes, targets, hasMetStranger);
    List<JavaMethod> waits = new ArrayList<>();
    List<JavaMethod> late = new ArrayList<>();
    ArrayDeque<JavaMethod> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      JavaMethod method = open.remove();
      if (method.isWait()) {
        waits.add(method);
      } else if (!method.isPlatform() && !edges.containsKey(method)) {
        List<Edge> calls = callsOf(method, new JdkCallbacks(method, classes, targets), late);
        edges.put(method, calls);
        for (Edge edge : calls) {
          callers.computeIfAbsent(edge.callee, any -> new ArrayList<>()).add(edge);
          open.add(edge.callee);
          if (edge.lambda != null && !edge.lambda.isRecognizable()) {
            // If its maker waits, then a frame class makes it, perhaps for another process type.
            open.add(edge.lambda.enclosing);
          }
        }
      }
    }
    waiting = withCallers(waits, edge -> true);
    resumable = withCallers(late, edge -> !edge.isThroughJdk && obstacle(edge.callee) == null);
    resumable.addAll(waiting);
  }

  boolean isResumable(JavaMethod method) {
    return resumable.contains(method);
  }

  /** The methods that a call may run and that need a frame. */
  List<Callee> resumableCallees(MethodInsnNode call) {
    List<Callee> callees = new ArrayList<>(targets.of(call));
    callees.removeIf(callee -> !isResumable(callee.method()) || obstacle(callee.method()) != null);
    return callees;
  }

  boolean isRecursive(JavaMethod method) {
    for (Edge edge : callsFrom(method, resumable)) {
      if (edge.callee.equals(method)) {
        return true;
      }
    }
    return false;
  }

  /** Asks for the changes to the user's classes without which a lifecycle would need a thread. */
  void askFor(ClassEdits edits) {
    for (List<Edge> calls : edges.values()) {
      for (Edge edge : calls) {
        if (!waiting.contains(edge.callee)) {
          continue;
        }
        if (edge.lambda != null && !edge.lambda.isRecognizable()) {
          edits.reveal(edge.lambda);
        } else if (edge.callee.isConstructor()
            && Constructors.isFrozenRecord(edge.callee.owner())) {
          edits.thaw(edge.callee.owner());
        }
      }
    }
  }

  /** Every reason why a lifecycle needs a thread, each with its place and its remedy. */
  List<String> obstacles(JavaMethod lifecycle) {
    Set<String> obstacles = new LinkedHashSet<>();
    for (Edge edge : callsFrom(lifecycle, waiting)) {
      String at = "at " + edge.caller.place(edge.call) + ", ";
      LambdaSite lambda = edge.lambda;
      if (edge.isThroughJdk) {
        obstacles.add(
            at
                + JdkCallbacks.name(edge.call)
                + " of the JDK calls code that waits; call that code yourself, as in a plain loop");
      } else if (obstacle(edge.callee) != null) {
        obstacles.add(
            at
                + "the constructor of "
                + ClassInfo.simpleName(edge.callee.owner().name)
                + " waits, and "
                + obstacle(edge.callee));
      } else if (lambda != null
          && !lambda.isRecognizable()
          && !waiting.contains(lambda.enclosing)) {
        obstacles.add(
            "at "
                + lambda.enclosing.place(lambda.instruction)
                + ", a lambda that waits cannot be told from another of its class, and "
                + ClassEdits.TOO_LATE
                + ", or let its interface extend Serializable");
      }
    }
    return List.copyOf(obstacles);
  }

  /** The places at which a lifecycle may wait inside {@code synchronized}. */
  List<String> lockedWaits(JavaMethod lifecycle) {
    Set<String> places = new LinkedHashSet<>();
    for (Edge edge : callsFrom(lifecycle, resumable)) {
      if (edge.caller.is(Opcodes.ACC_SYNCHRONIZED)
          || (Locks.takesAny(edge.caller.node())
              && !new TypeFlow(edge.caller, hierarchy).locksAt(edge.call).isEmpty())) {
        places.add(edge.caller.place(edge.call));
      }
    }
    return List.copyOf(places);
  }

  /** Why a method cannot be copied; null if it can. */
  private @Nullable String obstacle(JavaMethod method) {
    if (!method.isConstructor()) {
      return null;
    }
    return constructorObstacles
        .computeIfAbsent(
            method.owner(), type -> Optional.ofNullable(Constructors.obstacle(type, hierarchy)))
        .orElse(null);
  }

  private Set<JavaMethod> withCallers(List<JavaMethod> methods, Predicate<Edge> passes) {
    Set<JavaMethod> all = new HashSet<>(methods);
    ArrayDeque<JavaMethod> open = new ArrayDeque<>(all);
    while (!open.isEmpty()) {
      for (Edge edge : callers.getOrDefault(open.remove(), List.of())) {
        if (passes.test(edge) && all.add(edge.caller)) {
          open.add(edge.caller);
        }
      }
    }
    return all;
  }

  /** The calls of some methods, in one method and in all that those reach. */
  private List<Edge> callsFrom(JavaMethod start, Set<JavaMethod> callees) {
    List<Edge> found = new ArrayList<>();
    Set<JavaMethod> seen = new HashSet<>(List.of(start));
    ArrayDeque<JavaMethod> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      for (Edge edge : edges.getOrDefault(open.remove(), List.of())) {
        if (callees.contains(edge.callee)) {
          found.add(edge);
          if (seen.add(edge.callee)) {
            open.add(edge.callee);
          }
        }
      }
    }
    return found;
  }

  private List<Edge> callsOf(JavaMethod method, JdkCallbacks callbacks, List<JavaMethod> late) {
    List<Edge> calls = new ArrayList<>();
    for (AbstractInsnNode instruction : method.node().instructions) {
      if (instruction instanceof MethodInsnNode call) {
        for (Callee callee : targets.of(call)) {
          calls.add(new Edge(method, call, callee.method(), callee.lambda(), false));
        }
        for (JavaMethod wrapped : wrappers.behind(call)) {
          calls.add(new Edge(method, call, wrapped, null, true));
        }
        if (lateCalls.isLate(method, call)) {
          late.add(method);
        }
      }
      for (JavaMethod callback : callbacks.of(instruction)) {
        calls.add(new Edge(method, instruction, callback, null, true));
      }
    }
    return calls;
  }
}
