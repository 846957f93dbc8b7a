package dev.sojourn.processor.diagnose;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.processor.compilers.Finding;
import dev.sojourn.processor.compilers.Folders;
import dev.sojourn.processor.compilers.Javac;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A first attempt gets one message of ours, with all the lines that it lacks. */
class GuessesTest {
  private static final String IMPORT = "import dev.sojourn.*;\n";
  private static final String SOURCE = "@Source(dist = \"exp\", rate = 0.7)";
  private static final String QUEUE = "@Queue(capacity = 10)";
  private static final String SERVICE = "@Service(dist = \"exp\", mean = 1)";
  private static final String BODY = " class Customer { @OnArrival void arrive() {} }";

  @TempDir Path folder;

  @Test
  void noService() {
    assertThat(linesToPaste(IMPORT + SOURCE + QUEUE + BODY)).containsExactly(SERVICE);
    assertThat(compile(IMPORT + SOURCE + QUEUE + SERVICE + BODY)).isEmpty();
  }

  @Test
  void annotationsOnFields() {
    String fields = "class Customer { " + SOURCE + " double arrivals; " + QUEUE + " int line; }";
    assertThat(linesToPaste(IMPORT + fields)).containsExactly(SOURCE, QUEUE, SERVICE);
  }

  @Test
  void theQueueOfJavaUtilAndEntityAsAnAnnotation() {
    String guess = IMPORT + "import java.util.*; @Entity " + SOURCE + QUEUE + BODY;
    assertThat(linesToPaste(guess)).containsExactly("import dev.sojourn.Queue;", SERVICE);
    assertThat(compile(guess).toString()).contains("remove @Entity");
  }

  @Test
  void noImport() {
    assertThat(linesToPaste(SOURCE + BODY)).containsExactly(IMPORT.strip(), "@Queue", SERVICE);
  }

  @Test
  void annotationsOfTheUsersOwnAreLeftAlone() {
    String own = "@interface Entity {} @interface Source { String dist(); }";
    assertThat(compile(IMPORT + own + "@Entity class A { @Source(dist = \"a\") int b; }"))
        .isEmpty();
  }

  @Test
  void jshellPointsToTheLauncher() {
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(Folders.runtimePath(folder));
      shell.eval(IMPORT);
      Snippet model = shell.eval(SOURCE + QUEUE + SERVICE + BODY).get(0).snippet();
      assertThat(
              shell
                  .diagnostics(model)
                  .map(said -> said.getMessage(Locale.ROOT))
                  .toList()
                  .toString())
          .contains("java -jar sojourn.jar run Customer.java");
    }
  }

  private List<String> linesToPaste(String source) {
    List<Finding> ours = compile(source).stream().filter(Finding::isOurs).toList();
    assertThat(ours).hasSize(1);
    return ours.get(0)
        .text()
        .lines()
        .map(String::strip)
        .filter(line -> line.matches("(@|import ).*"))
        .toList();
  }

  private List<Finding> compile(String source) {
    return Javac.compile(
        List.of(Folders.write(folder, "Customer.java", source)), folder.resolve("out"));
  }
}
