package dev.sojourn.processor.diagnose;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sojourn.processor.SojournProcessor;
import dev.sojourn.processor.compilers.Case;
import dev.sojourn.processor.compilers.Ecj;
import dev.sojourn.processor.compilers.Finding;
import dev.sojourn.processor.compilers.Javac;
import dev.sojourn.processor.compilers.Wrapped;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each mistake under src/test/resources/mistakes draws its own message, at its own place. */
class MistakesTest {
  private final List<Case> cases = Case.in("mistakes");

  @TestFactory
  Stream<DynamicTest> javac() {
    return verify(Javac.diagnose(cases, new SojournProcessor()), true);
  }

  @TestFactory
  Stream<DynamicTest> javacWithAWrappedEnvironment() {
    return verify(Javac.diagnose(cases, Wrapped.processor()), true);
  }

  @TestFactory
  Stream<DynamicTest> ecj(@TempDir Path folder) {
    List<Finding> found =
        Ecj.compile(Case.onDisk(cases, folder), folder.resolve("out"), "-proc:only");
    return verify(found.stream().filter(Finding::isOurs).toList(), false);
  }

  private Stream<DynamicTest> verify(List<Finding> found, boolean hasColumns) {
    assertThat(cases).isNotEmpty();
    assertThat(
            found.stream()
                .filter(f -> f.file().isEmpty() || f.file().contains("Simulator"))
                .toList())
        .isEmpty();
    return cases.stream()
        .map(each -> dynamicTest(each.title(), () -> each.verify(found, hasColumns)));
  }
}
