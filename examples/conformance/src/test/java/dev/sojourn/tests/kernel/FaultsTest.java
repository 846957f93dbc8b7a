package dev.sojourn.tests.kernel;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FaultsTest {
  @Model(until = 100)
  static class Faulty {
    @Param double pace = 1;
    @Param int breakAt = -1;
    @Param double callback = 1;
    int beats;

    @Source(dist = "const", mean = 1, speed = "pace")
    void beat() {
      if (++beats == breakAt) {
        explode();
      }
    }

    private static void explode() {
      throw new IllegalStateException("out of coffee");
    }

    double pace() {
      return pace;
    }

    @OnStart
    void plan(Sim sim) {
      sim.after(callback, () -> {});
    }
  }

  @Test
  void negativeDrawNamesTheSourceAndTheFix() {
    String message =
        failure(FaultySimulator.experiment().set("beat.dist", "normal(mean=7.7, sd=5.9)"));
    assertThat(message).containsMatch("beat drew the delay -");
    assertThat(message).contains("truncated(normal(mean=7.7, sd=5.9), min=0)");
  }

  @Test
  void badSpeedNamesTheSource() {
    assertThat(failure(FaultySimulator.experiment().set("pace", -2)))
        .contains("the speed of beat is -2");
  }

  @Test
  void negativeCallbackDelayIsRefused() {
    assertThat(failure(FaultySimulator.experiment().set("callback", -1))).contains("-1");
  }

  @Test
  void endlessInstantIsStopped() {
    assertThat(
            failure(
                FaultySimulator.experiment().set("beat.dist", "const(value=0)").replications(1)))
        .contains("ten million events fired at one instant");
  }

  @Test
  void usersExceptionComesWithItsMomentAndOnlyTheUsersFrames() {
    String message = failure(FaultySimulator.experiment().set("breakAt", 7).seed(42));
    for (String part :
        new String[] {
          "out of coffee", "time 7", "event beat", "replication 1", "seed 42", "Faulty.explode"
        }) {
      assertThat(message).contains(part);
    }
    assertThat(message).doesNotContain("dev.sojourn.internal");
  }

  @Test
  void modelThatCannotEndIsGivenALengthButCannotBeSteppedToItsEnd() {
    Experiment endless = FaultySimulator.experiment().until(Double.POSITIVE_INFINITY);
    assertThat(endless.run().point().until()).isFinite();
    try (Run<Faulty> run = FaultySimulator.start(endless)) {
      assertThat(assertThrows(InputException.class, () -> run.advanceTo(Double.POSITIVE_INFINITY)))
          .hasMessageThat()
          .contains("beat never stops");
    }
  }

  @Model(until = 1000)
  static class Liar {
    @State int[] cells = new int[4];

    @Source(
        dist = "exp",
        rate = 1,
        copies = 4,
        when = "isLow",
        reads = "cells[i]",
        writes = "cells[i]")
    void raise(int i) {
      cells[(i + 1) % 4]++;
    }

    boolean isLow(int i) {
      return cells[i] < 5;
    }
  }

  @Test
  void falseDeclarationOfWritesIsCaught() {
    assertThat(failure(LiarSimulator.experiment())).contains("without declaring it");
  }

  @Model(until = 1e12, replications = 1)
  @SuppressWarnings("Overloaded")
  static class Swamped {
    @Source(dist = "exp", rate = 100, to = "desk")
    static class Job extends Entity {}

    @Service(dist = "exp", rate = 1)
    Station<Job> desk;
  }

  @Test
  void queueThatOutgrowsTheHeapIsNamed() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                SwampedSimulator.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes());
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(output).containsMatch("desk holds \\d+ entries and is growing");
    assertThat(output).doesNotContain("OutOfMemoryError");
  }

  private static String failure(Experiment experiment) {
    return assertThrows(ModelException.class, experiment::run).getMessage();
  }
}
