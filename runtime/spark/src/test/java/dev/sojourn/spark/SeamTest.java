package dev.sojourn.spark;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.InputException;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.run.Monitor;
import dev.sojourn.internal.experiment.run.Outcome;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.run.Work;
import dev.sojourn.internal.spark.SparkRunner;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedCluster.class)
@Timeout(120)
class SeamTest {
  /** Stays at one fraction until it is cancelled. */
  private record Endless(Scenario scenario, double fraction) implements Task {
    @Override
    public Serializable run(Monitor monitor) {
      while (true) {
        monitor.pulse(fraction);
        LockSupport.parkNanos(10_000_000);
      }
    }
  }

  /** Interrupts its runner once it has heard from both its tasks. */
  private static final class Impatient implements Work {
    final Scenario scenario = ((Experiments) LinkSimulator.experiment()).plan().scenario(0);
    final Iterator<Double> fractions = List.of(0.25, 0.5).iterator();
    final List<Double> heard = new ArrayList<>();

    @Override
    public Task next() {
      return fractions.hasNext() ? new Endless(scenario, fractions.next()) : null;
    }

    @Override
    public boolean accept(Outcome outcome) {
      throw new AssertionError("no task ends, but there came " + outcome);
    }

    @Override
    public void tick(double underway) {
      heard.add(underway);
      if (underway == 0.75) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Test
  void longTasksShowProgressAndAnInterruptFreesTheirCores(JavaSparkContext context) {
    Impatient work = new Impatient();
    new SparkRunner(() -> context).run(work);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(work.heard).contains(0.75);
    // The two tasks held every core.
    Both.agree(context, LinkSimulator::experiment);
  }

  @Test
  void aModelThatTheExecutorsLackIsNamed(JavaSparkContext context, @TempDir Path folder)
      throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Stay.java"),
            """
            import dev.sojourn.*;

            @Model(until = 1)
            class Stay {
              @Source(dist = "exp", rate = 1) void tick() {}
            }
            """);
    SourceCompiler.compile(source, System.getProperty("java.class.path"));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Experiments stay =
          (Experiments) loader.loadClass("StaySimulator").getMethod("experiment").invoke(null);
      assertThat(assertThrows(InputException.class, Cluster.on(context, stay)::run))
          .hasMessageThat()
          .containsMatch("the executors have no class StaySimulator.*--jars");
    }
  }
}
