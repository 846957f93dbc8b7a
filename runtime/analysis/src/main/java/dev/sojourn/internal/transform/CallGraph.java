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
import java.util.Set;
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

  private final CallTargets targets;
  private final Map<JavaMethod, List<Edge>> edges = new LinkedHashMap<>();
  private final Set<JavaMethod> waiting = new HashSet<>();

  CallGraph(ModelClasses classes, Collection<JavaMethod> lifecycles) {
    hierarchy = classes.hierarchy;
    targets = new CallTargets(classes);
    Map<JavaMethod, List<JavaMethod>> callers = new HashMap<>();
    ArrayDeque<JavaMethod> open = new ArrayDeque<>(lifecycles);
    ArrayDeque<JavaMethod> found = new ArrayDeque<>();
    while (!open.isEmpty()) {
      JavaMethod method = open.remove();
      if (method.isWait()) {
        found.add(method);
      } else if (!method.isPlatform() && !edges.containsKey(method)) {
        List<Edge> calls = callsOf(method, new JdkCallbacks(method, classes, targets));
        edges.put(method, calls);
        for (Edge edge : calls) {
          callers.computeIfAbsent(edge.callee, any -> new ArrayList<>()).add(method);
          open.add(edge.callee);
          if (edge.lambda != null && !edge.lambda.isRecognizable()) {
            // If its maker waits, then a frame class makes it, perhaps for another process type.
            open.add(edge.lambda.enclosing);
          }
        }
      }
    }
    while (!found.isEmpty()) {
      JavaMethod method = found.remove();
      if (waiting.add(method)) {
        found.addAll(callers.getOrDefault(method, List.of()));
      }
    }
  }

  /** The methods that a call may run and that may wait. */
  List<Callee> waitingCallees(MethodInsnNode call) {
    List<Callee> callees = new ArrayList<>(targets.of(call));
    callees.removeIf(callee -> !waiting.contains(callee.method()));
    return callees;
  }

  boolean isRecursive(JavaMethod method) {
    for (Edge edge : waitingCallsFrom(method)) {
      if (edge.callee.equals(method)) {
        return true;
      }
    }
    return false;
  }

  /** The lambdas that wait, and whose objects look like others of their class. */
  Set<LambdaSite> lookAlikes() {
    Set<LambdaSite> sites = new LinkedHashSet<>();
    for (List<Edge> calls : edges.values()) {
      for (Edge edge : calls) {
        if (edge.lambda != null && waiting.contains(edge.callee) && !edge.lambda.isRecognizable()) {
          sites.add(edge.lambda);
        }
      }
    }
    return sites;
  }

  /** Every reason why a lifecycle needs a thread, each with its place and its remedy. */
  List<String> obstacles(JavaMethod lifecycle) {
    Set<String> obstacles = new LinkedHashSet<>();
    for (Edge edge : waitingCallsFrom(lifecycle)) {
      String at = "at " + edge.caller.place(edge.call) + ", ";
      LambdaSite lambda = edge.lambda;
      if (edge.isThroughJdk) {
        obstacles.add(
            at
                + JdkCallbacks.name(edge.call)
                + " of the JDK calls code that waits; call that code yourself, as in a plain loop");
      } else if (edge.callee.isConstructor()
          && !Constructors.canWait(edge.callee.owner(), hierarchy)) {
        obstacles.add(
            at
                + "the constructor of "
                + ClassInfo.simpleName(edge.callee.owner().name)
                + " waits, and it extends a class of the JDK or of Sojourn; move the wait to a method");
      } else if (lambda != null
          && !lambda.isRecognizable()
          && !waiting.contains(lambda.enclosing)) {
        obstacles.add(
            "at "
                + lambda.enclosing.place(lambda.instruction)
                + ", a lambda that waits cannot be told from another of its class; build it with"
                + " javac and Sojourn's processor, or let its interface extend Serializable");
      }
    }
    return List.copyOf(obstacles);
  }

  /** The places at which a lifecycle may wait inside {@code synchronized}. */
  List<String> lockedWaits(JavaMethod lifecycle) {
    Set<String> places = new LinkedHashSet<>();
    for (Edge edge : waitingCallsFrom(lifecycle)) {
      if (edge.caller.is(Opcodes.ACC_SYNCHRONIZED)
          || (Locks.takesAny(edge.caller.node())
              && !new TypeFlow(edge.caller, hierarchy).locksAt(edge.call).isEmpty())) {
        places.add(edge.caller.place(edge.call));
      }
    }
    return List.copyOf(places);
  }

  /** The calls that may wait, in a method and in all that those reach. */
  private List<Edge> waitingCallsFrom(JavaMethod start) {
    List<Edge> found = new ArrayList<>();
    Set<JavaMethod> seen = new HashSet<>(List.of(start));
    ArrayDeque<JavaMethod> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      for (Edge edge : edges.getOrDefault(open.remove(), List.of())) {
        if (waiting.contains(edge.callee)) {
          found.add(edge);
          if (seen.add(edge.callee)) {
            open.add(edge.callee);
          }
        }
      }
    }
    return found;
  }

  private List<Edge> callsOf(JavaMethod method, JdkCallbacks callbacks) {
    List<Edge> calls = new ArrayList<>();
    for (AbstractInsnNode instruction : method.node().instructions) {
      if (instruction instanceof MethodInsnNode call) {
        for (Callee callee : targets.of(call)) {
          calls.add(new Edge(method, call, callee.method(), callee.lambda(), false));
        }
      }
      for (JavaMethod callback : callbacks.of(instruction)) {
        calls.add(new Edge(method, instruction, callback, null, true));
      }
    }
    return calls;
  }
}
