package dev.sojourn.processor.lifecycle;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.processor.Compilations;
import java.util.List;
import org.junit.jupiter.api.Test;

class LifecycleMistakesTest {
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
