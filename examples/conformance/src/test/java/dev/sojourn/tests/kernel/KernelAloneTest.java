package dev.sojourn.tests.kernel;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs models with only the kernel, Commons RNG and Statistics on the class path. */
class KernelAloneTest {
  private static final String SOURCE =
      """
      import dev.sojourn.*;
      import java.util.List;
      import java.util.concurrent.Callable;

      @Model(until = 100)
      class Shop {
        Resource till;

        @Queue @Service(dist = "truncated(normal(mean=1, sd=1), min=0.5, max=0.6)")
        Station<Entity> door;

        @Source(dist = "const", mean = 4)
        class Buyer extends Entity {
          @Lifecycle
          void shop(Sim sim) {
            sim.visit(door, this);
            acquire(till);
            hold(2);
            release(till);
          }
        }
      }

      @Model(until = 1)
      class Logged {
        @Source(dist = "empirical(file='gaps.csv')")
        void tick() {}
      }

      public class Steps implements Callable<Object> {
        public Object call() {
          try (Run<Shop> run = ShopSimulator.start()) {
            run.advanceTo(41);
            try (Run<Shop> copy = run.copy()) {
              copy.advanceTo(83);
              return List.of(run.metric("till.departures"), copy.metric("till.departures"));
            }
          }
        }

        public static class Reads implements Callable<Object> {
          public Object call() {
            return LoggedSimulator.start();
          }
        }
      }
      """;

  private static URLClassLoader alone;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    String everything = System.getProperty("java.class.path");
    List<String> path = new ArrayList<>(List.of(folder.toString()));
    for (String entry : everything.split(File.pathSeparator)) {
      if (entry.matches(".*commons-(rng|statistics|numbers)-[^/\\\\]*") || isKernel(entry)) {
        path.add(entry);
      }
    }
    String[] args = {
      "-d",
      folder.toString(),
      "-cp",
      String.join(File.pathSeparator, path),
      "-processorpath",
      everything,
      Files.writeString(folder.resolve("Steps.java"), SOURCE).toString()
    };
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said, true);
    int code = ToolProvider.findFirst("javac").orElseThrow().run(out, out, args);
    assertWithMessage(said.toString()).that(code).isEqualTo(0);
    alone = loader(path);
  }

  @AfterAll
  static void close() throws IOException {
    alone.close();
  }

  @Test
  void aStationAndAProcessAreSteppedAndCopied() throws Exception {
    assertThat(alone.getResource("dev/sojourn/Experiment.class")).isNull();
    assertThat(call("Steps")).isEqualTo(List.of(9.0, 20.0));
  }

  @Test
  void aFileIsRefusedWithTheArtifactThatReadsIt() {
    assertThat(assertThrows(RuntimeException.class, () -> call("Steps$Reads")))
        .hasMessageThat()
        .containsMatch("gaps.csv cannot be read.*sojourn-runtime");
  }

  private static Object call(String name) throws Exception {
    return ((Callable<?>) alone.loadClass(name).getConstructor().newInstance()).call();
  }

  /** The merged runtime has the kernel's classes too, along with the experiments. */
  private static boolean isKernel(String entry) throws IOException {
    try (URLClassLoader one = loader(List.of(entry))) {
      return one.findResource("dev/sojourn/Run.class") != null
          && one.findResource("dev/sojourn/Experiment.class") == null;
    }
  }

  private static URLClassLoader loader(List<String> path) throws IOException {
    URL[] urls = new URL[path.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = Path.of(path.get(i)).toUri().toURL();
    }
    return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }
}
