package dev.sojourn.processor.packaging;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sojourn.processor.compilers.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gradle builds a model, and after an edit compiles only a helper in which a process waits. */
class GradleIT {
  private static final String JAR = System.getProperty("sojourn.jar");
  private static final String GRADLE = System.getenv("SOJOURN_GRADLE");
  private static final String CLASSES = "build/classes/java/main";
  private static final String BUILD =
      """
      plugins { id 'java' }
      dependencies {
        implementation files('%1$s')
        annotationProcessor files('%1$s')
      }
      """;
  private static final String MODEL =
      """
      import dev.sojourn.*;
      @Model(replications = 1) class Errands {
        private final Chore chore = Chore.usual();
        @Source(population = 1) class Runner extends Entity {
          @Lifecycle void live() { hold(1); chore.perform(this); }
        }
      }
      """;
  private static final String CHORE =
      """
      interface Chore {
        void perform(dev.sojourn.Entity self);
        static Chore usual() { return new Shopping(); }
      }
      """;
  private static final String SHOPPING =
      "class Shopping implements Chore { public void perform(dev.sojourn.Entity self) { %s } }";

  @TempDir Path project;

  @Test
  void buildsAndRebuilds() throws IOException {
    assumeTrue(GRADLE != null, "name the launcher of Gradle 8 or later in SOJOURN_GRADLE");
    Folders.write(project, "settings.gradle", "");
    Folders.write(project, "build.gradle", BUILD.formatted(JAR.replace('\\', '/')));
    Folders.write(
        project,
        "gradle.properties",
        "org.gradle.jvmargs=-Xmx512m "
            + String.join(" ", Jdk.TOOL)
            + "\norg.gradle.daemon.idletimeout=120000\norg.gradle.vfs.watch=false");
    Folders.write(project, "src/main/java/Errands.java", MODEL);
    Folders.write(project, "src/main/java/Chore.java", CHORE);
    try {
      assertThat(buildAndRun("")).containsMatch("Runner.lifetime +1 ");
      Path simulator = project.resolve(CLASSES).resolve("ErrandsSimulator.class");
      FileTime built = Files.getLastModifiedTime(simulator);
      Path image = Folders.find(project.resolve(CLASSES), ".frames").get(0);
      long size = Files.size(image);

      assertThat(buildAndRun("self.hold(2);")).containsMatch("Runner.lifetime +3 ");

      assertThat(Files.getLastModifiedTime(simulator)).isEqualTo(built);
      assertThat(Files.size(image)).isGreaterThan(size);
    } finally {
      gradle("--stop");
    }
  }

  private String buildAndRun(String shopping) {
    Folders.write(project, "src/main/java/Shopping.java", SHOPPING.formatted(shopping));
    gradle("compileJava").succeeded();
    Outcome run =
        Jdk.OWN.java(project, "-cp", JAR + File.pathSeparator + CLASSES, "ErrandsSimulator");
    assertThat(run.succeeded().out() + run.err()).doesNotContain("thread");
    return run.out();
  }

  /** It has a home of its own, so that it meets no daemon but the one that it starts. */
  private Outcome gradle(String task) {
    return Outcome.of(
        project,
        List.of(GRADLE, "--offline", "-q", "-g", Path.of(JAR).resolveSibling("gradle-home"), task));
  }
}
