package dev.sojourn.processor.lifecycle;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Experiment;
import dev.sojourn.Results;
import dev.sojourn.processor.compilers.Ecj;
import dev.sojourn.processor.compilers.Folders;
import dev.sojourn.processor.compilers.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build that compiles only a helper never leaves a process with the helper's old code. */
class RebuildTest {
  private static final String MODEL =
      """
      import dev.sojourn.*;
      @Model class M {
        @Source(population = 1) class E extends Entity {
          @Lifecycle void live() { hold(1); new Helper(this).help(); }
        }
      }
      """;
  private static final String HELPER =
      """
      class Helper {
        final Runnable first, second;
        Helper(dev.sojourn.Entity self) { first = () -> { %s }; second = () -> { self.now(); }; }
        void help() { first.run(); second.run(); }
      }
      """;

  @TempDir Path folder;
  private Path out;
  private Path image;

  @BeforeEach
  void buildWithAHelperThatDoesNotWait() {
    out = folder.resolve("out");
    List<Path> both = List.of(Folders.write(folder, "M.java", MODEL), helper("self.id();"));
    assertThat(Javac.compile(both, out)).isEmpty();
    image = Folders.find(out, ".frames").get(0);
  }

  @Test
  void javacRenewsTheImageAndTellsLambdasApart() throws IOException {
    byte[] before = Files.readAllBytes(image);
    assertThat(Javac.compile(List.of(helper("self.hold(2);")), out)).isEmpty();
    assertThat(Files.readAllBytes(image)).isNotEqualTo(before);
    assertThat(Forms.agree(Forms.load(out))).contains("E.lifetime=3.0");

    byte[] damaged = Files.readAllBytes(image);
    damaged[damaged.length / 2]++;
    Files.write(image, damaged);
    assertThat(Forms.agree(Forms.load(out))).contains("E.lifetime=3.0");
  }

  @Test
  void staleImageIsPassedOver() throws ClassNotFoundException {
    Ecj.compile(List.of(helper("self.hold(2);")), out);

    assertThat(Forms.agree(Forms.load(out))).contains("E.lifetime=3.0");

    ClassLoader early = Forms.loader(out, getClass().getClassLoader());
    early.loadClass("Helper");
    Results results = ((Experiment) Forms.call(early, "experiment")).run();
    assertThat(results.mean("E.lifetime")).isEqualTo(3);
    assertThat(results.warnings().toString())
        .containsMatch("(?s)E.live runs on a thread.*at Helper.java:3, a lambda that waits");
  }

  private Path helper(String statement) {
    return Folders.write(folder, "Helper.java", HELPER.formatted(statement));
  }
}
