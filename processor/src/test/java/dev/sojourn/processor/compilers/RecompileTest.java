package dev.sojourn.processor.compilers;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One changed file is compiled against the class files of the others, as an IDE does it. */
class RecompileTest {
  private static final String LINE =
      """
      package shop;
      import dev.sojourn.*;
      @Model(until = %s) class Line {
        @Source(dist = "const", mean = 1, to = "cell.desk") Entity arrive() { return new Entity(); }
        @Part Cell cell;
      }
      """;
  private static final String CELL =
      """
      package shop;
      import dev.sojourn.*;
      class Cell {
        @Queue(capacity = 100, discipline = Discipline.FIFO)
        @Service(dist = "const", mean = %s)
        @Route(value = "exit", weights = 1)
        Station<Entity> desk;
        @Source(dist = "exp", rate = 2e23 / 2e23, to = "exit") class Spare extends Entity {}
        @State int zeta, alpha;
        private int hidden;
        @OnDeparture("desk") void count(Rng rng) { zeta += rng.uniformInt(1, 6); alpha += ++hidden; }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aModelAloneGivesWhatAFullBuildGives(Compilers compiler) throws Exception {
    Path out = folder.resolve("out");
    Path clean = folder.resolve("clean");
    assertThat(compiler.compile(List.of(line(10), cell(0.5)), out)).isEmpty();
    assertThat(again(compiler, line(20), out)).isEmpty();
    assertThat(compiler.compile(List.of(line(20), cell(0.5)), clean)).isEmpty();

    assertThat(simulator(out)).isEqualTo(simulator(clean));
    assertThat(Compilers.run(out, "shop.Line").mean("arrive.count")).isEqualTo(20);
  }

  @ParameterizedTest
  @EnumSource
  void aPartThatChangedAloneStopsTheOldSimulator(Compilers compiler) throws Exception {
    Path out = folder.resolve("out");
    compiler.compile(List.of(line(10), cell(0.5)), out);
    compiler.compile(List.of(cell(0.25)), out);
    assertThat(assertThrows(InputException.class, () -> Compilers.run(out, "shop.Line")))
        .hasMessageThat()
        .contains(
            "the annotations of shop.Cell have changed since the simulator of Line was generated");

    assertThat(again(compiler, line(10), out)).isEmpty();
    assertThat(Compilers.run(out, "shop.Line").mean("cell.desk.sojourn")).isEqualTo(0.25);
  }

  @ParameterizedTest
  @EnumSource
  void aPartWhoseCodeAloneChangedNeedsNoNewSimulator(Compilers compiler) throws Exception {
    Path out = folder.resolve("out");
    compiler.compile(List.of(line(10), cell(0.5)), out);
    String changed = CELL.formatted(0.5).replace("++hidden", "hidden");
    compiler.compile(List.of(Folders.write(folder, "shop/Cell.java", changed)), out);
    assertThat(Compilers.run(out, "shop.Line").mean("cell.alpha")).isEqualTo(0);
  }

  @ParameterizedTest
  @EnumSource
  void aPartMayComeFromTheOtherCompiler(Compilers compiler) throws Exception {
    Path out = folder.resolve("out");
    Compilers.values()[1 - compiler.ordinal()].compile(List.of(cell(0.5)), out);
    assertThat(compiler.compile(List.of(line(10)), out)).isEmpty();
    assertThat(Compilers.run(out, "shop.Line").mean("cell.desk.sojourn")).isEqualTo(0.5);
  }

  @Test
  void javacReplacesTheSimulatorOfAnEarlierBuild() throws Exception {
    Path out = folder.resolve("out");
    Javac.compile(List.of(line(10), cell(0.5)), out);
    assertThat(Javac.compile(List.of(line(20)), out)).isEmpty();
    assertThat(Compilers.run(out, "shop.Line").mean("arrive.count")).isEqualTo(20);
  }

  @Test
  void aGeneratedFileAmongTheSourcesIsRefusedOnlyWhenOutOfDate() {
    Javac.compile(List.of(line(10), cell(0.5)), folder);
    assertThat(Javac.compile(Folders.find(folder, ".java"), folder)).isEmpty();
    line(20);
    assertThat(Javac.compile(Folders.find(folder, ".java"), folder).toString())
        .containsMatch(
            "error: \\[SimulatorExists] LineSimulator .* if an earlier build generated it, delete it");
  }

  /** Compiles a model as a build tool does, which first removes what it had generated from it. */
  private static List<Finding> again(Compilers compiler, Path model, Path out) throws IOException {
    for (Path file : Folders.find(out, "")) {
      if (file.getFileName().toString().startsWith("LineSimulator")) {
        Files.delete(file);
      }
    }
    return compiler.compile(List.of(model), out);
  }

  private Path line(int until) {
    return Folders.write(folder, "shop/Line.java", LINE.formatted(until));
  }

  private Path cell(double mean) {
    return Folders.write(folder, "shop/Cell.java", CELL.formatted(mean));
  }

  private static String simulator(Path out) {
    return Folders.read(out.resolve("shop/LineSimulator.java"));
  }
}
