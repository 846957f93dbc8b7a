package dev.sojourn.processor.lifecycle;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Experiment;
import dev.sojourn.Run;
import dev.sojourn.processor.compilers.Folders;
import dev.sojourn.processor.compilers.Javac;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A process needs no thread to wait in code that the model does not name, or that is not its own.
 */
class StrangersTest {
  private static final String RETRY =
      """
      package retry;
      public final class Retry {
        private int done;
        public static int times(int n, Runnable step) { return new Retry().repeat(n, step); }
        private int repeat(int n, Runnable step) { while (done++ < n) step.run(); return done; }
      }
      """;

  private static final String CLIENT =
      """
      import dev.sojourn.*;
      @Model class M {
        @Source(population = 1) class E extends Entity {
          @Lifecycle void live() { int time = 2; hold(retry.Retry.times(3, () -> hold(time))); }
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void reflectionAndClassesThatTheModelNeverNames() throws ReflectiveOperationException {
    Path source = Folders.ROOT.resolve("processor/src/test/resources/strangers/M.java");
    assertThat(Javac.compile(List.of(source), folder)).isEmpty();
    assertThat(Forms.agree(Forms.load(folder))).contains("passed.count=3.0");

    Run<?> run = (Run<?>) Forms.call(Forms.loader(folder, getClass().getClassLoader()), "start");
    run.advanceTo(2);
    try (run;
        Run<?> copy = run.copy()) {
      copy.advanceTo(20);
      assertThat(copy.metric("passed.count")).isEqualTo(3);
    }
  }

  @Test
  void libraryInAParentLoaderServesTwoModels() throws IOException {
    buildClient();
    ClassLoader parent = Forms.loader(folder.resolve("library"), getClass().getClassLoader());
    assertThat(Forms.agree(client(parent))).contains("E.lifetime=10.0");
    assertThat(Forms.agree(client(parent))).contains("E.lifetime=10.0");
  }

  @Test
  void libraryInAModuleOfItsOwnHasToBeOpen() throws IOException {
    buildClient();
    assertThat(Forms.agree(client(module("opens retry;")))).contains("E.lifetime=10.0");
    List<String> closed = Forms.record(client(module("")));
    assertThat(closed).contains("E.lifetime=10.0");
    assertThat(closed.toString()).containsMatch("(?s)runs on a thread.*add \"opens retry;\"");
  }

  private Experiment client(ClassLoader parent) {
    return (Experiment) Forms.call(Forms.loader(folder.resolve("out"), parent), "experiment");
  }

  private void buildClient() throws IOException {
    Path out = folder.resolve("out");
    List<Path> sources =
        List.of(
            Folders.write(folder, "Retry.java", RETRY), Folders.write(folder, "M.java", CLIENT));
    assertThat(Javac.compile(sources, out)).isEmpty();
    Files.move(
        out.resolve("retry"), Files.createDirectory(folder.resolve("library")).resolve("retry"));
  }

  private ClassLoader module(String opens) {
    Path library = folder.resolve("library");
    Path descriptor =
        Folders.write(folder, "module-info.java", "module retry { exports retry; " + opens + " }");
    assertThat(
            Javac.compile(List.of(descriptor, folder.resolve("Retry.java")), library, "-proc:none"))
        .isEmpty();
    ModuleLayer boot = ModuleLayer.boot();
    Configuration layer =
        boot.configuration().resolve(ModuleFinder.of(library), ModuleFinder.of(), List.of("retry"));
    return boot.defineModulesWithOneLoader(layer, getClass().getClassLoader()).findLoader("retry");
  }
}
