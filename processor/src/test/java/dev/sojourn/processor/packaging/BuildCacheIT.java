package dev.sojourn.processor.packaging;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.processor.compilers.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher compiles again when, and only when, the result could differ. */
class BuildCacheIT {
  private static final Path JAR = Path.of(System.getProperty("sojourn.jar"));

  /** It outlives the test, since the compiler's JVM may still be writing its archive. */
  private static final Path CACHE = JAR.resolveSibling("run-cache");

  private static final String MODEL =
      """
      import dev.sojourn.*;
      @Model(replications = 1) class Nap {
        @Source(population = 1) class Cat extends Entity {
          @Lifecycle synchronized void live() { hold(Math.abs(Habit.hours())); }
        }
      }
      """;
  private static final String HABIT = "class Habit { static int hours() { return %d; } }";

  @TempDir Path folder;

  @Test
  void followsEverySourceAndSurvivesDamage() throws IOException {
    Folders.write(folder, "Nap.java", MODEL);
    Folders.write(folder, "Habit.java", HABIT.formatted(2));
    Outcome first = run(2);
    Path entry =
        Folders.find(CACHE, ".model").stream()
            .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
            .orElseThrow();
    FileTime written = Files.getLastModifiedTime(entry);

    assertThat(run(2)).isEqualTo(first);
    assertThat(first.err()).contains("[WaitInLock]");
    assertThat(Files.getLastModifiedTime(entry)).isEqualTo(written);

    Folders.write(folder, "Habit.java", HABIT.formatted(3));
    run(3);

    Folders.write(folder, "Math.java", "class Math { static int abs(int n) { return 7; } }");
    run(7);

    byte[] damaged = Files.readAllBytes(entry);
    damaged[damaged.length / 2]++;
    Files.write(entry, damaged);
    run(7);
  }

  private Outcome run(int hours) {
    Path java = Jdk.OWN.home().resolve("bin/java");
    Outcome run =
        Outcome.of(folder, List.of(java, "-jar", JAR, "run", "Nap.java"), "" + CACHE).succeeded();
    assertThat(run.out()).containsMatch("Cat.lifetime +" + hours + " ");
    return run;
  }
}
