package dev.sojourn.processor.lifecycle;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.sojourn.processor.Compilations;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** What cannot be compiled runs on a thread, with a note that has the line, reason and rewrite. */
class FallbackTest {
  /** A body that takes 3 units of time, and the members that it needs. */
  record Case(String body, String members, String reason, String rewrite) {}

  static final List<Case> CASES =
      List.of(
          new Case("List.of(1, 2).forEach(t -> hold(t));", "", "waits", "wait in a plain loop"),
          new Case("List.of(1.0, 2.0).forEach(this::hold);", "", "this::hold waits", "plain loop"),
          new Case(
              "down(3);",
              "void down(int n) { if (n > 0) { hold(1); down(n - 1); } }",
              "is a recursive call that waits",
              "use a loop"),
          new Case(
              "hold(secret);", "private int secret = 3;", "secret is private", "remove private"),
          new Case(
              "hold(three());",
              "private int three() { return 3; }",
              "three is private",
              "remove private"),
          new Case(
              "synchronized (this) { hold(3); }",
              "",
              "there is a wait inside",
              "move the wait out"),
          new Case(
              "try (java.io.StringReader r = new java.io.StringReader(\"\")) { hold(3); }",
              "",
              "try with resources",
              "finally block"),
          new Case(
              "class Span { int t = 3; } hold(new Span().t);",
              "",
              "a class is declared inside",
              "member class"),
          new Case(
              "coach.drill(this);", "", "coach.drill(this) may wait", "the entity's own methods"),
          new Case(
              "Integer one = 1; hold(one + two());",
              "int two() { hold(0); return 2; }",
              "one is boxed",
              "primitive type"),
          new Case(
              "all(1, 2);",
              "void all(int... times) { for (int t : times) hold(t); }",
              "takes varargs",
              "plain method"),
          new Case(
              "var times = List.of(1, 2).stream().map(t -> t).toList(); hold(1); hold(times.get(1));",
              "",
              "the type of times",
              "write out its type"));

  private static final int FIRST_LINE = 5;

  private static Compilation compilation;
  private static List<String> record;

  @BeforeAll
  static void compileAndRun() {
    StringBuilder source =
        new StringBuilder(
            """
            import java.util.List;
            @Model class M {
              static class Coach { void drill(Entity pupil) { pupil.hold(3); } }
              Coach coach = new Coach();
            """);
    for (Case one : CASES) {
      source.append(
          "@Source(population = 1) class E%d extends Entity { @Lifecycle void live() { %s } %s }\n"
              .formatted(CASES.indexOf(one), one.body(), one.members()));
    }
    compilation = Compilations.compile("M", source + "}");
    record = Forms.record(Compilations.experiment(compilation, "M"));
  }

  @ParameterizedTest
  @FieldSource("CASES")
  void runsOnAThreadAndSaysWhy(Case one) {
    int index = CASES.indexOf(one);
    List<String> notes =
        compilation.notes().stream()
            .map(note -> note.getMessage(Locale.ROOT))
            .filter(note -> note.contains("E" + index + ".live runs on a thread"))
            .toList();
    assertThat(notes).hasSize(1);
    assertThat(notes.get(0)).contains("at M.java:" + (FIRST_LINE + index) + ",");
    assertThat(notes.get(0)).contains(one.reason());
    assertThat(notes.get(0)).contains(one.rewrite());
    assertThat(record).contains("E" + index + ".lifetime=3.0");
  }

  @Test
  void mistakeInALifecycleIsReportedOnceInTheUsersFile() {
    for (String body :
        List.of(
            "hold(missing);",
            "int x = \"a\"; hold(x);",
            "hold(1); break;",
            "hold(1); return 3;",
            "hold(1); if (now() > 0) { return 3; }",
            "int x; hold(1); hold(x);",
            "hold(1); throw new Exception();")) {
      String source =
          "@Model class M { @Source(population = 1) class E extends Entity { @Lifecycle void live() { %s } } }";
      assertThat(
              Compilations.compile("M", source.formatted(body)).errors().stream()
                  .map(error -> error.getSource().getName())
                  .toList())
          .containsExactly("M.java");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Napper | nap(); |
          AutoCloseable | try (E e = this) {} | public void close() { hold(2); }
          Cloneable | String s = "" + this; | public String toString() { hold(2); return ""; }
          Iterable<Object> | for (Object o : this) {} | public java.util.Iterator<Object> iterator() { hold(2); return java.util.Collections.emptyIterator(); }
          """)
  void aWaitBehindACallThatIsNotWrittenOut(String above, String statement, String member) {
    String source =
        """
        @Model class M {
          interface Napper { void hold(double time); default void nap() { hold(2); } }
          @Source(population = 1) class E extends Entity implements %s {
            @Lifecycle void live() { %s hold(1); } %s
          }
        }
        """;
    Compilation own =
        Compilations.compile("M", source.formatted(above, statement, member == null ? "" : member));
    assertThat(own.notes().get(0).getMessage(Locale.ROOT)).contains("runs on a thread");
    assertThat(Compilations.experiment(own, "M").run().mean("E.lifetime")).isEqualTo(3);
  }

  @Test
  void entityHasOneLife() {
    Compilations.assertError(
        "@Source(population = 1) class E extends Entity { @Lifecycle void a() {} @Lifecycle void b() {} }",
        "b()",
        "E has two @Lifecycle methods");
  }

  @Test
  void processHasNoRoute() {
    Compilations.assertError(
        """
        @Queue @Service(dist = "exp", rate = 1) Station<E> desk;
        @Source(population = 1, to = "desk") class E extends Entity { @Lifecycle void live() {} }
        """,
        "\"desk\")",
        "sim.visit(station, this)");
  }

  @Test
  void resourceCannotRankByWork() {
    Compilations.assertError(
        "@Queue(discipline = Discipline.SJF) Resource desk; @Source(dist = \"exp\", rate = 1) void tick() {}",
        ".SJF",
        "never knows how long it will be held");
  }
}
