package dev.sojourn.processor.compilers;

import dev.sojourn.Experiment;
import dev.sojourn.Results;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** The compilers that run in this process. Each sees what it has already put in {@code out}. */
public enum Compilers {
  JAVAC,
  ECJ;

  /**
   * The messages, less what concerns the style of the sources: ecj's own warnings, and javac's
   * about a class that is not named after its file.
   */
  List<Finding> compile(List<Path> sources, Path out) {
    return this == JAVAC
        ? Javac.compile(sources, out, "-Xlint:all,-path,-auxiliaryclass")
        : Ecj.compile(sources, out).stream()
            .filter(f -> f.isOurs() || f.isError() || f.file().endsWith("Simulator.java"))
            .toList();
  }

  /** Runs a model that was compiled into {@code out}. */
  public static Results run(Path out, String model)
      throws IOException, ReflectiveOperationException {
    return run(out, model, experiment -> experiment);
  }

  /** The same, up to a horizon of the caller's. */
  static Results run(Path out, String model, double until)
      throws IOException, ReflectiveOperationException {
    return run(out, model, experiment -> experiment.until(until));
  }

  private static Results run(Path out, String model, UnaryOperator<Experiment> settings)
      throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {out.toUri().toURL()})) {
      Object experiment =
          loader.loadClass(model + "Simulator").getMethod("experiment").invoke(null);
      return settings.apply((Experiment) experiment).replications(2).run();
    }
  }
}
