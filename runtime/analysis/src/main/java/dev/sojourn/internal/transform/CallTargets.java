package dev.sojourn.internal.transform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the methods that a call may run. */
final class CallTargets {
  /**
   * One of them. With no receivers and no lambda, it is what the call runs on any other object.
   *
   * @param receivers the classes for which it runs; an interface stands for its lambdas
   * @param lambda the expression whose adapter it is
   */
  record Callee(JavaMethod method, List<ClassInfo> receivers, @Nullable LambdaSite lambda) {
    boolean isGuarded() {
      return lambda != null || !receivers.isEmpty();
    }
  }

  private final ModelClasses classes;
  private final ClassHierarchy hierarchy;
  private final Map<String, List<Callee>> known = new HashMap<>();

  CallTargets(ModelClasses classes) {
    this.classes = classes;
    hierarchy = classes.hierarchy;
  }

  /** Those that are not guarded come last. */
  List<Callee> of(MethodInsnNode call) {
    String key = call.getOpcode() + call.owner + "." + call.name + call.desc;
    List<Callee> callees = known.get(key);
    if (callees == null) {
      callees = find(call);
      known.put(key, callees);
    }
    return callees;
  }

  /** What a virtual call of a method runs on the objects of some classes and lambdas. */
  List<Callee> among(JavaMethod resolved, List<ClassInfo> types, List<LambdaSite> lambdas) {
    List<Callee> callees = new ArrayList<>();
    List<ClassInfo> receivers = new ArrayList<>(types);
    for (LambdaSite site : lambdas) {
      ClassInfo implemented = hierarchy.find(site.implemented());
      if (site.answers(resolved.node().name, resolved.node().desc)) {
        callees.add(new Callee(site.adapter(resolved.node().desc), List.of(), site));
      } else if (implemented != null && !receivers.contains(implemented)) {
        receivers.add(implemented);
      }
    }
    Map<JavaMethod, List<ClassInfo>> selected = new LinkedHashMap<>();
    for (ClassInfo type : receivers) {
      selected
          .computeIfAbsent(hierarchy.select(type, resolved), any -> new ArrayList<>())
          .add(type);
    }
    selected.forEach((method, its) -> callees.add(new Callee(method, its, null)));
    return callees;
  }

  private List<Callee> find(MethodInsnNode call) {
    JavaMethod resolved = hierarchy.resolve(call.owner, call.name, call.desc);
    ClassInfo owner = hierarchy.find(call.owner);
    if (resolved == null || owner == null) {
      return List.of();
    }
    Callee itself = new Callee(resolved, List.of(), null);
    if (call.getOpcode() == Opcodes.INVOKESPECIAL
        || resolved.is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL)
        || owner.is(Opcodes.ACC_FINAL)) {
      return List.of(itself);
    }
    List<LambdaSite> lambdas =
        owner.is(Opcodes.ACC_INTERFACE) ? classes.lambdasBelow(owner.name) : List.of();
    List<Callee> callees = among(resolved, classes.concreteBelow(owner.name), lambdas);
    if (resolved.isWait()) {
      callees.add(itself);
    }
    return callees;
  }
}
