package dev.sojourn.processor.diagnose;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.InputException;
import dev.sojourn.ModelException;
import dev.sojourn.processor.SojournProcessor;
import dev.sojourn.processor.compilers.Case;
import dev.sojourn.processor.compilers.Compilers;
import dev.sojourn.processor.compilers.Finding;
import dev.sojourn.processor.compilers.Javac;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However the annotations are used, the model is refused with a reason or it compiles and runs. */
class RandomModelsTest {
  private final List<String> faults = new ArrayList<>();

  @Test
  void noErrorIsInGeneratedCode(@TempDir Path folder) throws Exception {
    List<Case> cases = RandomModels.cases(1, 200);
    List<Finding> found = Javac.diagnose(cases, new SojournProcessor());
    List<Case> accepted = new ArrayList<>();
    for (Case each : cases) {
      List<Finding> errors = each.own(found).stream().filter(Finding::isError).toList();
      errors.stream()
          .filter(error -> !error.isOurs() || error.text().startsWith("[InternalError]"))
          .forEach(error -> faults.add(each.title() + ": " + error));
      if (errors.isEmpty()) {
        accepted.add(each);
      }
    }
    assertThat(accepted.size()).isGreaterThan(cases.size() / 10);

    Path out = folder.resolve("out");
    for (Finding finding : Javac.compile(Case.onDisk(accepted, folder), out)) {
      if (finding.isError()) {
        faults.add(finding.toString());
      }
    }
    assertThat(faults).isEmpty();
    for (Case each : accepted) {
      run(each, out);
    }
    assertThat(faults).isEmpty();
  }

  private void run(Case each, Path out) throws Exception {
    try {
      Compilers.run(out, each.id() + ".M");
    } catch (InputException | ModelException refusal) {
      if (refusal.getCause() != null) {
        faults.add(each.title() + ": " + refusal);
      }
    }
  }
}
