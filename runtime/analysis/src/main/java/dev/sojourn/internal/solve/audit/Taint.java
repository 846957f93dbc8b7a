package dev.sojourn.internal.solve.audit;

import dev.sojourn.internal.solve.audit.Bytecode.Call;
import dev.sojourn.internal.solve.audit.Bytecode.Kind;
import dev.sojourn.internal.solve.audit.Bytecode.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Follows a value through one method, erring towards "it acts". From the call that yields the value
 * all code counts as depending on it, up to the end of the statement and of any branch it opened.
 */
final class Taint {
  private static final int DEEPEST = 8;

  /** The methods of Sojourn's own types that change nothing. */
  private static final Set<String> QUERIES =
      Set.of(
          "now",
          "createdAt",
          "id",
          "priority",
          "size",
          "waiting",
          "inService",
          "busy",
          "warmup",
          "param");

  private static final String HARMLESS_TYPES =
      "dev/sojourn/Rng|java/io/PrintStream|java/lang/(Math|StrictMath|String|StringBuilder|Enum"
          + "|Double|Float|Long|Integer|Boolean|\\w+Exception|\\w+Error)";

  private static final String LIST_READS =
      "java/util/(List\\.(size|isEmpty|get|iterator)|Iterator\\.(hasNext|next))";

  private final Bytecode code;
  private final Set<String> spoiled;
  private final Set<Object> locals = new HashSet<>();
  private final Set<Object> branches = new HashSet<>();
  private final Set<Object> passed = new HashSet<>();
  private final Set<String> tallies = new HashSet<>();
  private int depth;
  private boolean tainted;

  /** Whether all the rest of the method depends on the value, as after an early return. */
  private boolean toTheEnd;

  private boolean statementEnded;
  private boolean looked;
  private boolean loops;
  private boolean hasEffect;
  private boolean acts;
  private boolean returns;

  /** The tallies that the value may reach are added to {@code spoiled}, by field name. */
  Taint(Bytecode code, Set<String> spoiled) {
    this.code = code;
    this.spoiled = spoiled;
  }

  /** Whether the value may change anything but a tally. */
  boolean acts() {
    return acts;
  }

  /** Whether the method's result may depend on it. */
  boolean returns() {
    return returns;
  }

  /** Follows what the calls named {@code source} yield. */
  void follow(String method, String descriptor, String source) {
    List<Step> steps = code.steps(method, descriptor);
    scan(steps, source);
    if (loops) {
      // A loop carries the value back to code that comes before it.
      toTheEnd = true;
      scan(steps, source);
    }
    acts |= !looked && hasEffect;
  }

  private void scan(List<Step> steps, String source) {
    Kind previous = Kind.OTHER;
    for (Step step : steps) {
      tainted |= toTheEnd;
      boolean ends = step.kind() == Kind.LABEL && statementEnded;
      switch (step.kind()) {
        case EFFECT -> effect();
        case CALL -> ends = call((Call) step.operand(), source);
        case FETCH_TALLY -> tallies.add((String) step.operand());
        case LOAD -> tainted |= locals.contains(step.operand());
        case STORE -> {
          store(step.operand());
          ends = previous != Kind.DUPLICATE;
        }
        case JUMP -> jump(step.operand());
        case LABEL -> {
          passed.add(step.operand());
          branches.remove(step.operand());
        }
        case RETURN, RETURN_VALUE -> {
          toTheEnd |= !branches.isEmpty();
          returns |= tainted && step.kind() == Kind.RETURN_VALUE;
        }
        case DUPLICATE, OTHER -> {}
      }
      statementEnded = ends;
      tainted &= !(ends && branches.isEmpty());
      previous = step.kind();
    }
  }

  private void effect() {
    hasEffect = true;
    acts |= tainted;
  }

  private void store(Object variable) {
    if (tainted) {
      locals.add(variable);
    }
    if (!tallies.isEmpty()) {
      // From here on, a tally may come from a local variable.
      locals.add(Bytecode.ANY_TALLY);
    }
  }

  private void jump(Object target) {
    if (passed.contains(target)) {
      loops |= looked;
    } else if (tainted) {
      branches.add(target);
    }
  }

  /** Returns whether the call ends a statement. */
  private boolean call(Call call, String source) {
    boolean isVoid = call.descriptor().endsWith("V") && !call.name().equals("<init>");
    if (call.owner().equals("dev/sojourn/Tally") && call.name().equals("add")) {
      if (tainted) {
        boolean isKnown = !tallies.isEmpty() && !locals.contains(Bytecode.ANY_TALLY);
        spoiled.addAll(isKnown ? tallies : Set.of(Bytecode.ANY_TALLY));
      }
      tallies.clear();
      return true;
    }
    if (tainted && !isHarmless(call)) {
      effect();
    }
    if (call.name().equals(source)) {
      looked = true;
      tainted = true;
    }
    return isVoid && call.owner().equals("java/io/PrintStream");
  }

  private boolean isHarmless(Call call) {
    if (call.owner().matches(HARMLESS_TYPES)
        || (call.owner() + "." + call.name()).matches(LIST_READS)) {
      return true;
    }
    for (Class<?> type = code.named(call.owner()).orElse(null);
        type != null && !Authors.isJdk(type) && depth < DEEPEST;
        type = type.getSuperclass()) {
      if (Authors.isSojourn(type)) {
        return QUERIES.contains(call.name());
      }
      Taint inner = new Taint(new Bytecode(type), spoiled);
      List<Step> steps = inner.code.steps(call.name(), call.descriptor());
      if (!steps.isEmpty()) {
        inner.depth = depth + 1;
        inner.toTheEnd = true;
        inner.scan(steps, "");
        return !inner.acts;
      }
    }
    return false;
  }
}
