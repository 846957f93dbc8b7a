package dev.sojourn.processor.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a random method body that compiles, ends, and notes everything that it computes. */
final class RandomCode {
  /** The first four are also fields of the model or the entity. */
  private static final List<String> NAMES =
      List.of("a", "b", "c", "d", "f", "g", "h", "m", "x", "x2", "y");

  private static final List<String> FIELDS = List.of("a", "b", "c", "d");

  private record Variable(String name, boolean isFinal, boolean isNumber) {}

  private final Random random;
  private final int helpers;
  private final List<Variable> scope = new ArrayList<>();
  private final List<String> jumps = new ArrayList<>();
  private boolean returnsValue;
  private int labels;

  /** It may call the helpers numbered below {@code helpers}. A helper has the parameter y. */
  RandomCode(Random random, int helpers, boolean isHelper) {
    this.random = random;
    this.helpers = helpers;
    returnsValue = isHelper;
    if (isHelper) {
      scope.add(new Variable("y", false, true));
    }
  }

  String body(int depth) {
    return statements(depth, 4) + (returnsValue ? "return " + number(2) + ";" : "");
  }

  private String block(int depth) {
    return scoped(() -> "{\n" + statements(depth, 1 + random.nextInt(3)) + "}\n");
  }

  private String scoped(Supplier<String> code) {
    int variables = scope.size();
    int ways = jumps.size();
    String text = code.get();
    scope.subList(variables, scope.size()).clear();
    jumps.subList(ways, jumps.size()).clear();
    return text;
  }

  private String statements(int depth, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> (depth > 0 && random.nextBoolean() ? compound(depth - 1) : simple()) + "\n")
        .collect(Collectors.joining());
  }

  private String simple() {
    String local = pick(variables(false));
    return switch (random.nextInt(11)) {
      case 0, 1 -> declaration();
      case 2 -> "hold(span(" + number(1) + "));";
      case 3 -> local == null ? "hold(1);" : local + one(" = ", " += ", " ^= ") + number(2) + ";";
      case 4 -> field() + one(" = ", " -= ") + number(2) + ";";
      case 5, 6 -> "if (" + condition(1) + ") " + jump();
      case 7 -> capture();
      case 8 -> "cells[" + number(1) + " & 3] = " + number(1) + ";";
      default -> "note(" + number(2) + ");";
    };
  }

  private String declaration() {
    String name = fresh();
    if (name == null) {
      return "hold(0);";
    }
    // A variable is in scope in its own initializer, where it has no value yet.
    scope.add(new Variable(name, false, false));
    boolean isConstant = random.nextInt(6) == 0;
    String value = isConstant ? "" + random.nextInt(9) : number(2);
    scope.set(scope.size() - 1, new Variable(name, isConstant || random.nextBoolean(), true));
    return (isConstant ? "final int " : one("int ", "var ")) + name + " = " + value + ";";
  }

  /** The lambda runs later, when a loop may have given the variable another value. */
  private String capture() {
    String captured = pick(variables(true));
    return captured == null
        ? "hold(0.5);"
        : "sim.after(2.5, () -> note(" + captured + " + this.c));";
  }

  private String jump() {
    int kind = random.nextInt(8);
    if (kind == 0) {
      return "throw new " + one("IllegalStateException", "ArithmeticException") + "();";
    }
    if (kind == 1 || jumps.isEmpty()) {
      return returnsValue ? "return " + number(1) + ";" : "if (flip() && flip()) return;";
    }
    return pick(jumps);
  }

  private String compound(int depth) {
    return scoped(
        () ->
            switch (random.nextInt(13)) {
              case 0 ->
                  "if (" + condition(2) + ") " + block(depth) + one("", "else " + block(depth));
              case 1, 2, 3 -> loop(depth);
              case 4 -> choice(depth);
              case 5, 6 -> attempt(depth);
              case 7 -> pattern(depth);
              case 8 -> "try (Lease r" + labels++ + " = new Lease(this)) " + block(depth);
              case 9 -> wide(depth);
              case 11 -> yielding();
              case 10 -> "note(apply(" + number(0) + ", " + lambda(depth) + "));";
              default -> label("break") + block(depth);
            });
  }

  private String label(String... kinds) {
    String label = "l" + labels++;
    Stream.of(kinds).forEach(kind -> jumps.add(kind + " " + label + ";"));
    return label + ": ";
  }

  private String loop(int depth) {
    String label = label("break", "continue");
    jumps.addAll(List.of("break;", "continue;"));
    String name = fresh();
    int kind = random.nextInt(name == null ? 3 : 5);
    String test = "fuel-- > 0 && " + condition(1);
    if (kind < 3) {
      return label
          + one(
              "while (" + test + ") " + block(depth),
              "do " + block(depth) + " while (" + test + ");",
              "while (true) { if (fuel-- < 0 || flip()) break;\n" + block(depth) + "}");
    }
    String range = one("cells", "List.of(3, 1)", "new int[] {" + number(1) + ", 2}", "items");
    scope.add(new Variable(name, kind == 3, true));
    return label
        + (kind == 3
            ? "for (int " + name + " : " + range + ") "
            : "for (int "
                + name
                + " = 0; "
                + name
                + " < 3 && fuel-- > 0; "
                + name
                + "++"
                + one("", ", hold(0.25)")
                + ") ")
        + block(depth);
  }

  private String choice(int depth) {
    String head = "switch (" + number(1) + " & 3) {\n";
    jumps.add("break;");
    if (random.nextBoolean()) {
      return head
          + "case 0, K -> "
          + block(depth)
          + "case 1 -> hold(1);\n"
          + one("", "default -> " + block(depth))
          + "}";
    }
    return head
        + "case 0: "
        + block(depth)
        + "default: "
        + block(depth)
        + one("", "break;")
        + "case K: "
        + block(depth)
        + "}";
  }

  private String attempt(int depth) {
    String error = "e" + labels++;
    String handler =
        " catch ("
            + one("Interrupted", "ArithmeticException | Interrupted", "RuntimeException")
            + " "
            + error
            + ") {\n"
            + block(depth)
            + "note("
            + error
            + ".getClass().getName().length()); }";
    String cleanup = " finally " + block(0);
    return "try " + block(depth) + one(handler, cleanup, handler + cleanup);
  }

  private String pattern(int depth) {
    String name = "p" + labels++;
    String test = "maybe(" + number(1) + ") instanceof Integer " + name;
    String use = "{" + block(depth) + "note(" + name + "); }";
    return one(
        "if (" + test + " && " + condition(1) + ") " + use,
        "if (!(" + test + ")) note(7); else " + use);
  }

  /** It is an initializer, since javac and ecj crash on such a try deeper in an expression. */
  private String yielding() {
    return ("{ int q%1$d = switch (%2$s & 1) { case 0 -> { try { yield %3$s; } finally { hold(0.5); } }"
            + " default -> 4; }; note(q%1$d); }")
        .formatted(labels++, number(1), number(1));
  }

  /** Locals of the other kinds, which outlive the waits of a block. */
  private String wide(int depth) {
    int n = labels++;
    return ("{ long w%1$d = %2$s * 10000000000L; double v%1$d = %3$s / 4.0; Object n%1$d = null;"
            + " CharSequence s%1$d = flip() ? \"text\" : new StringBuilder(\"built\");\n%4$s"
            + "note(Long.hashCode(w%1$d) + (int) (v%1$d * 4) + s%1$d.length() + (n%1$d == null ? 1 : 0)); }")
        .formatted(n, number(0), number(1), block(depth));
  }

  /** Its body sees the final variables around it, and cannot jump out. */
  private String lambda(int depth) {
    List<Variable> outerScope = List.copyOf(scope);
    List<String> outerJumps = List.copyOf(jumps);
    boolean outerReturns = returnsValue;
    String parameter = "z" + labels++;
    scope.replaceAll(v -> new Variable(v.name(), v.isFinal(), v.isNumber() && v.isFinal()));
    scope.add(new Variable(parameter, false, true));
    jumps.clear();
    returnsValue = true;
    String text = parameter + " -> {\n" + statements(depth, 2) + "return " + number(1) + "; }";
    scope.clear();
    scope.addAll(outerScope);
    jumps.clear();
    jumps.addAll(outerJumps);
    returnsValue = outerReturns;
    return text;
  }

  /** A call that may wait, of every kind that the JVM has. */
  private String call(int depth) {
    String first = number(depth);
    return switch (random.nextInt(9)) {
      case 0 -> "pause(" + first + ")";
      case 1 -> "pacers[next() % pacers.length].pace(this, " + first + ")";
      case 2 -> "M.<Integer>last(this, " + first + ", " + number(depth) + ")";
      case 3 -> "new Pair(" + first + ", new Pair(1, pause(" + number(0) + ")).sum).sum";
      case 4 -> "apply(" + first + ", " + one("this::pause", "super::pause", "Math::abs") + ")";
      case 5 -> "(\"\" + " + first + " + pause(2) + 1.5).hashCode()";
      case 6 -> "(int) (0.5 * " + first + " + (3L + super.pause(1)))";
      default -> "(fuel-- > 0 ? help" + random.nextInt(helpers) + "(" + first + ") : 6)";
    };
  }

  private String number(int depth) {
    String variable = pick(scope.stream().filter(Variable::isNumber).map(Variable::name).toList());
    String changing = pick(variables(false));
    return switch (random.nextInt(depth == 0 ? 5 : 14)) {
      case 0 -> "next()";
      case 1 -> field();
      case 2, 3 -> variable == null ? "K" : variable;
      case 4 -> changing == null ? "5" : changing + "++";
      case 5, 6 -> "(" + number(depth - 1) + one(" + ", " - ", " * ") + number(depth - 1) + ")";
      case 7 ->
          "(" + condition(depth - 1) + " ? " + number(depth - 1) + " : " + number(depth - 1) + ")";
      case 8 -> one("Math.max(", "min(") + number(depth - 1) + ",\n" + number(depth - 1) + ")";
      case 9 -> "cells[" + number(depth - 1) + " & 3]";
      default -> call(depth - 1);
    };
  }

  private String condition(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 9)) {
      case 0, 1 -> "flip()";
      case 2 -> "bell.await(span(" + number(0) + "))";
      case 3 -> one("(shelf.take(1) != null)", "shelf.put(next(), 1)", "use()", "rung()");
      case 4, 5 -> "(" + number(depth) + " % 2 == 0)";
      case 6 -> "!" + condition(depth - 1);
      default ->
          "(" + condition(depth - 1) + one(" && ", " || ", " ^ ") + condition(depth - 1) + ")";
    };
  }

  private String field() {
    String name = pick(FIELDS);
    String owner = name.compareTo("c") < 0 ? "M.this." : "this.";
    return isTaken(name) || random.nextInt(4) == 0 ? owner + name : name;
  }

  private String fresh() {
    return pick(NAMES.stream().filter(name -> !isTaken(name)).toList());
  }

  private boolean isTaken(String name) {
    return scope.stream().anyMatch(variable -> variable.name().equals(name));
  }

  private List<String> variables(boolean isFinal) {
    return scope.stream()
        .filter(v -> v.isNumber() && v.isFinal() == isFinal)
        .map(Variable::name)
        .toList();
  }

  private String one(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.isEmpty() ? null : choices.get(random.nextInt(choices.size()));
  }
}
