package dev.sojourn.processor.lifecycle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import dev.sojourn.Entity;
import dev.sojourn.Experiment;
import dev.sojourn.Results;
import dev.sojourn.processor.Compilations;
import java.util.ArrayList;
import java.util.List;

/** Runs a model {@code M} in both forms. */
final class Forms {
  private Forms() {}

  /** Every event, and then every metric to the last digit. */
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
    return lines;
  }

  /** Asserts that all was compiled without a word, and that threads agree; returns the record. */
  static List<String> agree(String source) {
    Compilation compilation = Compilations.compile("M", source);
    assertWithMessage("diagnostics").that(compilation.diagnostics()).isEmpty();
    return agree(compilation);
  }

  /** The same for a model that may have drawn warnings. */
  static List<String> agree(Compilation compilation) {
    assertThat(
            Compilations.experiment(compilation, "M").replications(1).run().warnings().toString())
        .doesNotContain("on a thread");
    List<String> compiled = record(Compilations.experiment(compilation, "M"));
    assertThat(compiled)
        .isEqualTo(record(Compilations.experiment(compilation, "M").threadedProcesses()));
    return compiled;
  }
}
