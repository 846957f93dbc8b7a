package dev.sojourn.tests.experiment;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.experiment.Models.mm1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.Method;
import dev.sojourn.Results;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.plan.Hook;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.kernel.Replication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptionTest {
  @TempDir Path folder;

  /** Interrupts the thread that made it as one replication starts. */
  private record Saboteur(Thread victim, int point, long index) implements Hook {
    @Override
    public void started(Replication replication, Scenario scenario) {
      if (scenario.point() == point && replication.kernel().setup().replication() == index) {
        victim.interrupt();
      }
    }

    @Override
    public boolean onlyWatches() {
      return true;
    }
  }

  @Test
  void anInterruptedSweepResumesToTheSameDigits() {
    Path journal = folder.resolve("journal");
    Experiments first = (Experiments) sweep().threads(1).journal(journal);
    first.plan().hooks.add(new Saboteur(Thread.currentThread(), 1, 3));
    Results partial = first.run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(partial.partial()).isTrue();
    assertThat(partial.points().get(0).partial()).isFalse();
    assertThat(partial.warnings().get(0)).contains("partial");

    Results resumed = sweep().journal(journal).run();
    assertThat(resumed.partial()).isFalse();
    assertThat(digits(resumed)).isEqualTo(digits(sweep().run()));
    assertThat(resumed.points().get(0).seconds()).isEqualTo(partial.points().get(0).seconds());
  }

  @Test
  void aJournalOfOtherOptionsOrOtherDataIsRefused() throws IOException {
    Path data = Files.writeString(folder.resolve("data"), "1");
    Experiment experiment = mm1().until(10).set("note", data).journal(folder.resolve("journal"));
    experiment.run();
    assertThat(assertThrows(InputException.class, () -> experiment.seed(2).run()))
        .hasMessageThat()
        .contains("seed=1");
    Files.writeString(data, "2");
    assertThat(assertThrows(InputException.class, () -> experiment.seed(1).run()))
        .hasMessageThat()
        .contains("file " + data);
  }

  @Test
  void anInterruptedLongRunKeepsWhatItHasSeen() {
    Experiments experiment =
        (Experiments)
            mm1().method(Method.BATCH).precision("server.wait", 1e-9).budget(Long.MAX_VALUE);
    Thread caller = Thread.currentThread();
    experiment.plan().progress =
        done -> {
          if (done > 0) {
            caller.interrupt();
          }
        };
    Results results = experiment.run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(results.point().partial()).isTrue();
    assertThat(results.estimate("server.wait").halfWidth()).isGreaterThan(0);
  }

  private static Experiment sweep() {
    return mm1()
        .sweep("Customer.rate", "0.1:0.8:0.05")
        .stats("server.wait", "p90", "histogram")
        .compare();
  }

  private static List<?> digits(Results results) {
    return results.points().stream()
        .map(
            p ->
                List.of(
                    p.params(),
                    p.metrics(),
                    p.events(),
                    p.histogram("server.wait"),
                    ((PointResult) p).differences))
        .toList();
  }
}
