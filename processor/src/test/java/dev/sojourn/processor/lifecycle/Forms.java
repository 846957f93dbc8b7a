package dev.sojourn.processor.lifecycle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import dev.sojourn.Entity;
import dev.sojourn.Experiment;
import dev.sojourn.Results;
import dev.sojourn.processor.Compilations;
import dev.sojourn.processor.compilers.Ecj;
import dev.sojourn.processor.compilers.Finding;
import dev.sojourn.processor.compilers.Folders;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a model {@code M} in both forms. */
final class Forms {
  private Forms() {}

  /** Every event, every metric to the last digit, and the warnings. */
  static List<String> record(Experiment experiment) {
    List<String> lines = new ArrayList<>();
    Results results =
        experiment
            .replications(1)
            .listen(
                e ->
                    lines.add(
                        e.time() + " " + e.source() + " " + e.entity().map(Entity::id).orElse(0L)))
            .run();
    results.point().metrics().forEach((name, estimate) -> lines.add(name + "=" + estimate.mean()));
    lines.addAll(results.warnings());
    return List.copyOf(lines);
  }

  /** Asserts that all was compiled without a word, and that threads agree; returns the record. */
  static List<String> agree(String source) {
    Compilation compilation = Compilations.compile("M", source);
    assertWithMessage("diagnostics").that(compilation.diagnostics()).isEmpty();
    return agree(Compilations.experiment(compilation, "M"));
  }

  /** The same for a model that is transformed at first use. */
  static List<String> agreeUnderEcj(String source, Path folder) {
    Path file = Folders.write(folder, "M.java", "import dev.sojourn.*; " + source);
    Path out = folder.resolve("out");
    assertThat(Ecj.compile(List.of(file), out).stream().filter(Finding::isError).toList())
        .isEmpty();
    return agree(load(out));
  }

  static List<String> agree(Experiment experiment) {
    List<String> compiled = record(experiment);
    assertThat(compiled.toString()).doesNotContain("runs on a thread");
    assertThat(compiled).isEqualTo(record(experiment.threadedProcesses()));
    return compiled;
  }

  /** The model {@code M} of a folder of classes, in a class loader of its own. */
  static Experiment load(Path classes) {
    return (Experiment) call(loader(classes, Forms.class.getClassLoader()), "experiment");
  }

  static ClassLoader loader(Path classes, ClassLoader parent) {
    try {
      return new URLClassLoader(new URL[] {classes.toUri().toURL()}, parent);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  /** Calls an entry point of the simulator of {@code M}. */
  static Object call(ClassLoader loader, String entryPoint) {
    try {
      return loader.loadClass("MSimulator").getMethod(entryPoint).invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }
}
