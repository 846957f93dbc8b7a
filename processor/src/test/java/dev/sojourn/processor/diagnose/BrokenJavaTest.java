package dev.sojourn.processor.diagnose;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.processor.Compilations;
import dev.sojourn.processor.compilers.Ecj;
import dev.sojourn.processor.compilers.Finding;
import dev.sojourn.processor.compilers.Folders;
import dev.sojourn.processor.compilers.Javac;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An editor runs the processor on half-written code, where the compiler's own error must show. */
class BrokenJavaTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Source(dist = \"exp\", rate = \"1\") void tick() {}",
        "@Source(dist = exp, rate = 1) void tick() {}",
        "@Source(dist = \"exp\", rate = RATE) void tick() {}",
        "double load = 1; @Source(dist = \"exp\", rate = load) void tick() {}",
        "@Source(dist = \"exp\", rate = 1, colour = 2) void tick() {}",
        "@Source(dist = null) void tick() {}",
        "@Source(dist = {\"exp\", \"const\"}, rate = 1) void tick() {}",
        "@Source(dist = \"exp\", rate = 1) @Source(dist = \"exp\", rate = 2) void tick() {}",
        "@Source(dist = \"exp\", rate = 1) int field;",
        "@Source(dist = \"exp\", rate = 1) M() {}",
        "@Source(dist = \"exp\", rate = 1) void tick() {} void tick() {}",
        "@Source(dist = \"exp\", rate = 1) void tick() { int x = }",
        "@Source(dist = \"exp\", rate = 1) Missing make() { return null; }",
        "@Source(dist = \"exp\", rate = 1) void tick(Missing what) {}",
        "@Source(dist = \"exp\", rate = 1) void tick() throws Missing {}",
        "@Source(dist = \"exp\", rate = 1, to = \"exit\") static class Job extends Entiy {}",
        "@Source(dist = \"exp\", rate = 1, to = \"exit\") static class Job extends Job {}",
        "@Service(dist = \"exp\", rate = 1) Station<Missing> desk;",
        "@Service(dist = \"exp\", rate = 1) Station<String> desk;",
        "@Service(dist = \"exp\", rate = 1) Station<Entity, Entity> desk;",
        "@Service(dist = \"exp\", rate = 1) Staton<Entity> desk;",
        "@Queue(discipline = FIFO) Resource doctors;",
        "@Queue(discipline = Discipline.FCFS) Resource doctors;",
        "@Queue(servers = 1.5) Resource doctors;",
        "@Service(dist = \"exp\", rate = 1) @Route({\"exit\", OTHER}) Station<Entity> desk;",
        "@Part(entities = Missing.class) Cell cell; static class Cell {}",
        "@Part(entities = String.class) Cell cell; static class Cell {}",
        "@Part Cell cell; static class Cell extends Missing { @State int count; }",
        "@Part Cell cell; static class Cell extends Other {} static class Other extends Cell {}",
        "@State void count() {}",
        "@State int count; @State int count;",
        "void take(@Param int size) {}",
        "@OnStart void prepare();",
      })
  void theErrorIsInTheUsersFile(String members, @TempDir Path folder) {
    String source = "@Model(until = 10) class M {\n" + members + "\n}";
    verify(Javac.findings(Compilations.compile("M", source)));
    Path file = Folders.write(folder, "M.java", "import dev.sojourn.*; " + source);
    verify(Ecj.compile(List.of(file), folder.resolve("out")));
  }

  private static void verify(List<Finding> found) {
    List<Finding> errors = found.stream().filter(f -> f.isError()).toList();
    assertWithMessage("an error on line 2 among %s", errors)
        .that(errors.stream().anyMatch(f -> f.line() == 2))
        .isTrue();
    for (Finding error : errors) {
      assertWithMessage(error.toString()).that(error.file()).isEqualTo("M.java");
      assertThat(error.text()).doesNotContainMatch("InternalError|Exception|<error>|<any>");
    }
  }
}
