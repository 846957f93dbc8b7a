package dev.sojourn.tests.experiment;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.experiment.Models.mm1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.Counter;
import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.Method;
import dev.sojourn.Model;
import dev.sojourn.ModelException;
import dev.sojourn.Param;
import dev.sojourn.Results;
import dev.sojourn.Rows;
import dev.sojourn.Sim;
import dev.sojourn.Source;
import dev.sojourn.Tallies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RawResultsTest {
  private enum Kind {
    WALK_IN,
    TRAUMA
  }

  @Model(until = 3.5, replications = 2)
  static class Ward {
    private record Visit(int replicate, Kind kind, double at, String note) {}

    @Param double pace = 1;
    @Param String note = "";
    @Param double failAt = -1;
    Rows<Visit> visits;
    Tallies<Kind> waits;
    Tallies<String> byWord;
    Counter cost;
    int seen;

    @Source(dist = "const(value=pace)")
    void visit(Sim sim) {
      if (pace == failAt) {
        throw new IllegalStateException("broken on purpose");
      }
      Kind kind = ++seen % 3 == 0 ? Kind.TRAUMA : Kind.WALK_IN;
      visits.add(new Visit(sim.replication(), kind, sim.now(), note));
      waits.add(kind, seen);
      byWord.add(seen < 3 ? "early" : "late", seen);
      cost.add(0.25);
    }
  }

  @TempDir Path folder;

  @Test
  void talliesGiveAMeanForEachKeyAndACounterSumsRealAmounts() {
    Results results =
        WardSimulator.experiment().stats("byWord[late]", "max").transientMeans(2).run();
    assertThat(results.mean("waits[WALK_IN]")).isEqualTo(1.5);
    assertThat(results.mean("waits[TRAUMA]")).isEqualTo(3);
    assertThat(results.mean("waits[all]")).isEqualTo(2);
    assertThat(results.mean("byWord[early]")).isEqualTo(1.5);
    assertThat(results.mean("byWord[late].max")).isEqualTo(3);
    assertThat(results.mean("byWord[all]")).isEqualTo(2);
    assertThat(results.point().transientMeans("byWord[late]").get(1).estimate().mean())
        .isEqualTo(3);
    assertThat(results.mean("cost.count")).isEqualTo(0.75);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aKeyThatComesLateLeavesOutTheWarmUp(Method method) {
    Results results = WardSimulator.experiment().until(100.5).warmup(1.5).method(method).run();
    assertThat(results.point().metrics().keySet())
        .containsAtLeast("byWord[all]", "byWord[early]", "byWord[late]", "visit.count");
    if (method != Method.REGENERATIVE) {
      assertThat(results.mean("byWord[early]")).isEqualTo(2);
      assertThat(results.mean("byWord[late]")).isWithin(1e-9).of(51.5);
    }
  }

  @Test
  void rowsHaveTheParametersAndTheReplicationFirst() throws IOException {
    WardSimulator.experiment().set("note", "=1,2").sweep("pace", 1.5, 4).records(folder).run();
    assertThat(Files.readAllLines(folder.resolve("visits.csv")))
        .containsExactly(
            "param.note,pace,replication,replicate,kind,at,note",
            "\"'=1,2\",1.5,1,1,WALK_IN,1.5,\"'=1,2\"",
            "\"'=1,2\",1.5,1,1,WALK_IN,3,\"'=1,2\"",
            "\"'=1,2\",1.5,2,2,WALK_IN,1.5,\"'=1,2\"",
            "\"'=1,2\",1.5,2,2,WALK_IN,3,\"'=1,2\"")
        .inOrder();
  }

  @Test
  void neitherThreadsNorPilotsNorComparisonsChangeARow() throws IOException {
    String plain = rows(sweep().threads(1));
    assertThat(plain.lines().count()).isEqualTo(1 + 2 * (4000 + 2000 + 1000));
    assertThat(
            rows(sweep().threads(5).autoWarmup().compare().sensitivity("cost.count").vary("pace")))
        .isEqualTo(plain);
  }

  @Test
  void aResumedJournalLosesNoRowAndRunsNoPointTwice() throws IOException {
    Path journal = folder.resolve("study.journal");
    String plain = rows(sweep());
    sweep().journal(journal).run();
    assertThat(rows(sweep().journal(journal))).isEqualTo(plain);
    List<String> lines = Files.readAllLines(journal);
    assertThat(rows(sweep().journal(journal))).isEqualTo(plain);
    assertThat(Files.readAllLines(journal)).isEqualTo(lines);
    Files.write(journal, lines.subList(0, 3));
    assertThat(rows(sweep().journal(journal))).isEqualTo(plain);
  }

  @Test
  void aFailedRunLeavesTheOldRows() throws IOException {
    String plain = rows(sweep());
    assertThrows(ModelException.class, () -> rows(sweep().set("failAt", 4)));
    assertThat(Files.readString(folder.resolve("visits.csv"))).isEqualTo(plain);
  }

  @Test
  void eachReplicationsValuesAddUpToTheEstimate() throws IOException {
    Path file = folder.resolve("runs.csv");
    Results results =
        mm1()
            .until(200)
            .replications(4)
            .antithetic()
            .metrics("server.arrivals", "server.wait.max")
            .perReplication(file)
            .run();
    List<String[]> rows = Files.readAllLines(file).stream().map(line -> line.split(",")).toList();
    assertThat(rows.get(0))
        .asList()
        .containsExactly("replication", "twin", "server.arrivals", "server.wait.max")
        .inOrder();
    assertThat(rows.stream().skip(1).map(row -> row[0] + row[1]).toList())
        .containsExactly("1false", "1true", "2false", "2true")
        .inOrder();
    assertThat(
            rows.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row[2]))
                .average()
                .orElseThrow())
        .isWithin(1e-9)
        .of(results.mean("server.arrivals"));
    assertThat(
            rows.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row[3]))
                .max()
                .orElseThrow())
        .isEqualTo(results.mean("server.wait.max"));
  }

  @Test
  void aTableOfScenariosGivesAPointForEachRow() throws IOException {
    Path table =
        Files.writeString(folder.resolve("plans.csv"), "name;pace;note\nas is;;\nquick;0,5;x\n");
    Path runs = folder.resolve("runs.csv");
    List<Results.Point> points =
        WardSimulator.experiment()
            .replications(1)
            .scenarios(table)
            .metrics("visit.count")
            .perReplication(runs)
            .run()
            .points();
    assertThat(points.stream().map(Results.Point::name).toList())
        .containsExactly("as is", "quick")
        .inOrder();
    assertThat(Files.readAllLines(runs))
        .containsExactly("name,pace,note,replication,visit.count", "as is,,,1,3", "quick,0.5,x,1,7")
        .inOrder();
    assertThat(
            assertThrows(
                InputException.class,
                () -> WardSimulator.experiment().scenarios(table).perReplication(table).run()))
        .hasMessageThat()
        .contains("the table of scenarios");
  }

  @Test
  void recordsOfAModelWithNoRowsAreRefused() {
    assertThat(assertThrows(InputException.class, () -> mm1().records(folder).run()))
        .hasMessageThat()
        .contains("Rows<Visit> visits");
  }

  private static Experiment sweep() {
    return WardSimulator.experiment().until(4000).sweep("pace", 1, 2, 4);
  }

  private String rows(Experiment experiment) throws IOException {
    experiment.records(folder).run();
    return Files.readString(folder.resolve("visits.csv"));
  }
}
