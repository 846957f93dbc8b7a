package dev.sojourn.processor.compilers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sojourn.Results;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Legal models that a generator could trip over compile without a word, and run alike. */
class AwkwardModelsTest {
  private static final String SHOP =
      """
      import dev.sojourn.Entity; import dev.sojourn.Model; import dev.sojourn.Service;
      import dev.sojourn.Source;
      @Model(until = 10) class %s {
        @Source(dist = "exp", rate = 1, to = "desk") static class Job extends Entity {}
        @Service(dist = "exp", rate = 2) dev.sojourn.Station<Job> desk;
        @dev.sojourn.State int count;
      }
      """;

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> nestedInheritedAndGenericClasses() {
    List<Case> cases = Case.in("awkward");
    compile(Case.onDisk(cases, folder));
    return cases.stream().map(each -> dynamicTest(each.title(), () -> verify(each.id() + ".M")));
  }

  /** A class in the default package has no longer name, and a package may be hidden by a field. */
  @TestFactory
  Stream<DynamicTest> modelsNamedLikeWhatGeneratedCodeUses() {
    List<String> models =
        List.of(
            "Main",
            "Run",
            "Tables",
            "Clock",
            "Kernel",
            "ComponentPath",
            "Flow",
            "List",
            "Experiment",
            "Station",
            "Sim",
            "Jobs",
            "String",
            "model.Clock",
            "sim.ComponentPath",
            "site.Run",
            "kernel.Kernel",
            "entity.Jobs");
    compile(models.stream().map(this::write).toList());
    return models.stream().map(model -> dynamicTest(model, () -> verify(model)));
  }

  private Path write(String model) {
    int dot = model.indexOf('.');
    String head = dot < 0 ? "" : "package " + model.substring(0, dot) + ";";
    return Folders.write(
        folder, model.replace('.', '/') + ".java", head + SHOP.formatted(model.substring(dot + 1)));
  }

  private void compile(List<Path> sources) {
    for (Compilers compiler : Compilers.values()) {
      assertWithMessage(compiler.name()).that(compiler.compile(sources, out(compiler))).isEmpty();
    }
  }

  private void verify(String model) throws Exception {
    Results.Point javac = Compilers.run(out(Compilers.JAVAC), model).point();
    Results.Point ecj = Compilers.run(out(Compilers.ECJ), model).point();
    assertThat(javac.events()).isGreaterThan(0);
    assertThat(ecj.metrics().toString()).isEqualTo(javac.metrics().toString());
  }

  private Path out(Compilers compiler) {
    return folder.resolve("by " + compiler);
  }
}
