package dev.sojourn.benchmarks.experiment;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Measures the time from launching java to a small model's answer, beside an empty program's. */
public final class Startup {
  private static final int ROUNDS = 9;

  private Startup() {}

  /** What the JVM alone costs. */
  public static final class Empty {
    private Empty() {}

    /** Does nothing. */
    public static void main(String[] args) {}
  }

  /** Prints the medians. The argument is the jar, by default processor/target/sojourn.jar. */
  public static void main(String[] args)
      throws IOException, InterruptedException, URISyntaxException {
    Path own = Path.of(Startup.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String classPath =
        (args.length > 0 ? args[0] : "processor/target/sojourn.jar") + File.pathSeparator + own;
    double empty = median(classPath, Empty.class.getName());
    System.out.printf(Locale.ROOT, "%.3f s: an empty program%n", empty);
    for (String options :
        List.of("--until 1000", "--until 1000 --format json", "--until 100000", "--help")) {
      double seconds = median(classPath, SingleServerSimulator.class.getName() + " " + options);
      System.out.printf(
          Locale.ROOT, "%.3f s, %.1f times as long: %s%n", seconds, seconds / empty, options);
    }
  }

  private static double median(String classPath, String line)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-cp", classPath));
    command.addAll(List.of(line.split(" ", -1)));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    double[] seconds = new double[ROUNDS];
    for (int i = 0; i < ROUNDS; i++) {
      long began = System.nanoTime();
      if (builder.start().waitFor() != 0) {
        throw new IllegalStateException("this failed: " + String.join(" ", command));
      }
      seconds[i] = (System.nanoTime() - began) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[ROUNDS / 2];
  }
}
