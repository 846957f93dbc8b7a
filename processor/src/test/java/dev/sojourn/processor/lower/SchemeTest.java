package dev.sojourn.processor.lower;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.processor.Compilations;
import dev.sojourn.processor.compilers.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SchemeTest {
  private static final String MODEL =
      """
      @Model(until = 10) class M {
        @Source(dist = "exp", rate = 1, to = "desk"%s) static class Job extends Entity {}
        @Queue(%s) @Service(dist = "exp", rate = 2%s) Station<Job> desk;
      }
      """;

  @Test
  void spellingOutADefaultChangesNothing() throws IOException {
    String queue =
        "servers = 1, capacity = Queue.UNLIMITED, discipline = Discipline.FIFO, patience = \"\", preemptOnShrink = false, preemption = Preemption.RESUME, quantum = 1, join = false";
    assertThat(
            simulator(MODEL.formatted(", order = 0, limit = Long.MAX_VALUE", queue, ", batch = 1")))
        .isEqualTo(simulator(MODEL.formatted("", "", "")));
  }

  @Test
  void generatedCodeImportsNothingThatNeedsNoImport() throws IOException {
    assertThat(simulator(MODEL.formatted("", "", ""))).doesNotContainMatch("java\\.lang\\.[A-Z]");
  }

  @Test
  void aClassOfTheUsersMayHideOneOfJavaLang() {
    String hiders = "class Override {} class Double {} class String {} class Integer {}";
    assertThat(Compilations.compile("M", MODEL.formatted("", "", "") + hiders).errors()).isEmpty();
  }

  @Test
  void theSchemeAndTheWritersKnowNoDeclarations() {
    for (String stage : List.of("scheme", "write")) {
      List<Path> files =
          Folders.find(
              Folders.ROOT.resolve("processor/src/main/java/dev/sojourn/processor/" + stage),
              ".java");
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        assertWithMessage(file.toString())
            .that(Folders.read(file))
            .doesNotContainMatch("processor\\.(model|read|check|lower)\\.");
      }
    }
  }

  private static String simulator(String source) throws IOException {
    return Compilations.compile("M", source, "-proc:only")
        .generatedSourceFile("MSimulator")
        .orElseThrow()
        .getCharContent(true)
        .toString();
  }
}
