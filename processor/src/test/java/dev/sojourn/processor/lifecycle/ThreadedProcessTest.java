package dev.sojourn.processor.lifecycle;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.testing.compile.Compilation;
import dev.sojourn.Experiment;
import dev.sojourn.ModelException;
import dev.sojourn.processor.Compilations;
import dev.sojourn.processor.compilers.Finding;
import dev.sojourn.processor.compilers.Javac;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What cannot be made resumable runs on a thread, with a warning that has every cause. */
class ThreadedProcessTest {
  /** A body that takes 3 units of time, and the members that it needs. */
  record Case(String body, String members, String reason) {}

  static final List<Case> CASES =
      List.of(
          new Case("List.of(1, 2).forEach(t -> hold(t));", "", "List.forEach of the JDK"),
          new Case("List.of(1.0, 2.0).forEach(this::hold);", "", "as in a plain loop"),
          new Case(
              "each(t -> hold(t));",
              "void each(IntConsumer c) { IntStream.of(1, 2).forEach(c); }",
              "IntStream.forEach of the JDK"),
          new Case(
              "String s = \"\" + new Slow();",
              "class Slow { public String toString() { hold(3); return \"\"; } }",
              "of the JDK calls code that waits"),
          new Case(
              "new Naps().forEach(System.out::print);",
              "class Naps implements Iterable<Object> { public Iterator<Object> iterator() { hold(3); return Collections.emptyIterator(); } }",
              "Naps.forEach of the JDK"),
          new Case(
              "both.accept(1.5);",
              "DoubleConsumer one = t -> hold(t), both = one.andThen(one);",
              "DoubleConsumer.accept of the JDK"),
          new Case(
              "wrapped.run();",
              "Runnable nap = () -> hold(3), wrapped = new Thread(nap);",
              "Runnable.run of the JDK"),
          new Case(
              "chore.perform();",
              "interface Chore { void perform(); } Chore chore = (Chore) java.lang.reflect.Proxy.newProxyInstance(Chore.class.getClassLoader(), new Class<?>[] {Chore.class}, (p, m, a) -> { hold(3); return null; });",
              "Chore.perform of the JDK"),
          new Case(
              "new Naps(List.of(1));",
              "class Naps extends HashSet<Integer> { Naps(List<Integer> all) { super(all); hold(3); } public boolean add(Integer n) { return id() > 0; } }",
              "the constructor of Naps waits"));

  private static final int FIRST_LINE = 3;

  private static Compilation compilation;
  private static List<String> record;

  @BeforeAll
  static void compileAndRun() {
    StringBuilder source =
        new StringBuilder(
            """
            import java.util.*; import java.util.function.*; import java.util.stream.*;
            @Model class M {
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
    List<Finding> warnings =
        Javac.findings(compilation).stream()
            .filter(found -> found.text().contains("E" + index + ".live runs on a thread"))
            .toList();
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0).line()).isEqualTo(FIRST_LINE + index);
    assertThat(warnings.get(0).text()).contains("at M.java:" + (FIRST_LINE + index) + ",");
    assertThat(warnings.get(0).text()).contains(one.reason());
    assertThat(record.toString()).contains("E" + index + ".live runs on a thread");
    assertThat(record).contains("E" + index + ".lifetime=3.0");
  }

  @Test
  void oneWarningHasTheCostAndEveryCause() {
    Compilation own =
        Compilations.compile(
            "M",
            """
            @Model class M { @Source(population = 1) class E extends Entity {
              @Lifecycle void live() {
                java.util.List.of(1, 2).forEach(t -> hold(t));
                java.util.List.of(1, 2).forEach(t -> now());
                later();
              }
              void later() { java.util.Optional.of(1).ifPresent(t -> hold(t)); }
            }
            @Source(population = 1) class Quiet extends Entity {
              @SuppressWarnings("ThreadedProcess")
              @Lifecycle void live() { java.util.List.of(1).forEach(t -> hold(t)); }
            } }
            """,
            "-Werror");
    assertThat(own.notes()).hasSize(1);
    List<String> warnings = Compilations.experiment(own, "M").replications(1).run().warnings();
    assertThat(warnings).hasSize(1);
    String text = warnings.get(0);
    assertThat(own.notes().get(0).getMessage(Locale.ROOT).replace("\n    ", "\n  "))
        .isEqualTo("[ThreadedProcess] " + text);
    assertThat(text).contains("hundreds of times as slow");
    assertThat(text).containsMatch("(?s)M.java:3, List.forEach.*M.java:7, Optional.ifPresent");
    assertThat(text).doesNotContain("M.java:4");
  }

  @Test
  void waitThatNoAnalysisCanSeeFailsAtItsLine() {
    Compilation own =
        Compilations.compile(
            "M",
            """
            import java.lang.invoke.*; @Model class M { @Source(population = 1) class E extends Entity {
              void nap() { hold(1); }
              void unseen() { try { MethodHandles.lookup().bind(this, "nap", MethodType.methodType(void.class)).invoke(); } catch (Error e) { throw e; } catch (Throwable e) { throw new IllegalStateException(e); } }
              @Lifecycle void live() {
                while (true) { try { unseen(); return; } catch (RuntimeException e) { continue; } }
              }
            } }
            """);
    Experiment experiment = Compilations.experiment(own, "M");
    String message = assertThrows(ModelException.class, experiment::run).getMessage();
    assertThat(message).contains("--processes thread");
    assertThat(message).contains("M.java:2");
    assertThat(experiment.threadedProcesses().run().mean("E.lifetime")).isEqualTo(1);
  }

  @Test
  void waitInsideSynchronizedWorksOrIsRefused() {
    Compilation own =
        Compilations.compile(
            "M",
            """
            @Model(replications = 1) class M {
              @Param int clash;
              Sim sim;
              @OnStart void plan() { if (clash == 2) sim.after(0.5, this::touch); }
              synchronized void touch() {}
              @Source(population = 3) class E extends Entity {
                @Lifecycle void live() {
                  synchronized (clash == 1 || clash == 2 && id() == 1 ? M.this : this) { twice(1); }
                  if (Thread.holdsLock(this)) throw new AssertionError();
                }
                synchronized double twice(double t) {
                  try { hold(t); return t; } finally { hold(Thread.holdsLock(this) ? t : 100); }
                }
              }
            }
            """,
            "-Werror");
    assertThat(own.notes().get(0).getMessage(Locale.ROOT))
        .contains("[WaitInLock] E.live may wait inside synchronized (M.java:8, M.java:12)");
    assertThat(Forms.agree(Compilations.experiment(own, "M"))).contains("E.lifetime=2.0");
    for (int clash = 1; clash <= 2; clash++) {
      Experiment experiment = Compilations.experiment(own, "M").set("clash", clash);
      assertThat(experiment.run().mean("E.lifetime")).isEqualTo(2);
      assertThat(assertThrows(ModelException.class, experiment.threadedProcesses()::run))
          .hasMessageThat()
          .contains("waits inside synchronized");
    }
  }
}
