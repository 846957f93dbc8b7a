package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreadsTest {
  @Model(until = 10)
  static class Endless {
    static final List<Thread> SEEN = new ArrayList<>();

    @Param boolean fails;

    @Source(population = 3)
    class Walker extends Entity {
      @Lifecycle
      void walk() {
        SEEN.add(Thread.currentThread());
        try {
          while (true) {
            hold(1);
            if (fails && now() == 5) {
              throw new IllegalStateException("tripped");
            }
          }
        } finally {
          if (!fails) {
            hold(1);
          }
        }
      }
    }
  }

  @Test
  void compiledProcessesShareTheThreadOfTheRun() {
    Endless.SEEN.clear();
    Story.run(EndlessSimulator.experiment());
    assertThat(Endless.SEEN.stream().distinct().count()).isEqualTo(1);
  }

  @Test
  void noThreadOutlivesItsReplication() {
    Endless.SEEN.clear();
    Story.run(EndlessSimulator.experiment().threadedProcesses());
    Story.thrown(EndlessSimulator.experiment().threadedProcesses().set("fails", true));
    assertThat(Endless.SEEN.stream().distinct().count()).isEqualTo(6);
    assertThat(Endless.SEEN.stream().filter(Thread::isAlive).toList()).isEmpty();
  }

  @Model(until = 1, replications = 1)
  static class Where {
    boolean ownMethod;

    @Source(population = 1)
    class Walker extends Entity {
      @Lifecycle
      void walk() {
        ownMethod =
            new Throwable().getStackTrace()[0].getClassName().equals(Walker.class.getName());
      }
    }

    @Metric
    double ownMethod() {
      return ownMethod ? 1 : 0;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -Xshare:auto | compiled | 0
      -Xshare:auto | thread | 1
      -agentlib:jdwp=transport=dt_socket,server=y,suspend=n,quiet=y,address=127.0.0.1:0 | compiled | 1
      """)
  void flagOrDebuggerRunsTheUsersOwnMethod(String jvmOption, String form, int own)
      throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                jvmOption,
                "-cp",
                System.getProperty("java.class.path"),
                WhereSimulator.class.getName(),
                "--processes",
                form,
                "--format",
                "json")
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes()))
        .containsMatch("\"ownMethod\"\\s*:\\s*\\{\\s*\"mean\"\\s*:\\s*" + own);
    assertThat(process.waitFor()).isEqualTo(0);
  }
}
