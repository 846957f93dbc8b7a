package dev.sojourn.spark;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.Entity;
import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.Metric;
import dev.sojourn.Model;
import dev.sojourn.Param;
import dev.sojourn.Queue;
import dev.sojourn.Results;
import dev.sojourn.Rng;
import dev.sojourn.Service;
import dev.sojourn.Sim;
import dev.sojourn.Source;
import dev.sojourn.Station;
import dev.sojourn.Tally;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Names here are relative, so they lead nowhere from an executor's own working directory. */
@ExtendWith(SharedCluster.class)
class ShippedFilesTest {
  @TempDir Path folder;

  @Model
  static class Desk {
    @Source(trace = "calls.csv", time = "at", to = "desk")
    static class Call extends Entity {}

    @Queue
    @Service(dist = "exp", mean = 2)
    Station<Call> desk;
  }

  @Model(until = 10)
  static class Chooser {
    @Param String file = "";
    Tally drawn;

    @Source(dist = "const", mean = 1)
    void draw(Rng rng) {
      try {
        drawn.add(rng.draw("empirical(file='" + file + "')"));
      } catch (RuntimeException e) {
        drawn.add(-1);
      }
    }
  }

  @Test
  void sweptTracesOfOneNameStayApart(JavaSparkContext context) throws IOException {
    List<String> traces =
        List.of(write("a/calls.csv", "at\n1\n2\n"), write("b c#/calls.csv", "at\n1\n2\n3\n"));
    Results results =
        Both.agree(context, () -> DeskSimulator.experiment().sweep("Call.trace", traces));
    assertThat(results.points().stream().map(point -> point.mean("Call.count")))
        .containsExactly(2.0, 3.0)
        .inOrder();
  }

  @Test
  void aLawsFileTravelsAndReadingOptionsHold(JavaSparkContext context) throws IOException {
    String trace = write("calls.csv", "at\n03/04/2024 09:15\n04/04/2024 09:15\n") + "?dates=dmy";
    String law = "empirical(file='" + write("work.csv", "work\n1\n2\n7\n") + "')";
    Both.agree(context, () -> desk(trace).set("desk.dist", law));
  }

  @Test
  void aFileChosenDuringTheRunTravelsThoughTheModelCatchesAll(JavaSparkContext context)
      throws IOException {
    String file = write("sizes.csv", "size\n4\n4\n");
    Results results = Both.agree(context, () -> ChooserSimulator.experiment().set("file", file));
    assertThat(results.mean("drawn")).isEqualTo(4);
  }

  @Model(until = 1)
  static class Surveyor {
    @Param String folder = "";

    record Road(String name, double length) {}

    @Source(dist = "const", mean = 1)
    void tick() {}

    @Metric
    double length(Sim sim) {
      return sim.read(folder + "/roads.csv", Road.class).stream().mapToDouble(Road::length).sum();
    }
  }

  @Test
  void recordsTravelAndTheJournalKnowsTheirFile(JavaSparkContext context) throws IOException {
    Path roads = Path.of(write("roads.csv", "name,length\nA1,3\nA2,4\n"));
    Experiment local = SurveyorSimulator.experiment().set("folder", roads.getParent());
    Experiment experiment = Cluster.on(context, local.journal(folder.resolve("journal")));
    assertThat(experiment.run().mean("length")).isEqualTo(7);
    write("roads.csv", "name,length\nA1,3\nA2,5\n");
    assertThat(assertThrows(InputException.class, experiment::run))
        .hasMessageThat()
        .contains("roads.csv has changed");
  }

  @Test
  void aSecondRunSeesTheFileAsItIsNow(JavaSparkContext context) throws IOException {
    Experiment experiment = Cluster.on(context, desk(write("calls.csv", "at\n5\n")));
    assertThat(experiment.run().mean("Call.count")).isEqualTo(1);
    write("calls.csv", "at\n5\n6\n");
    assertThat(experiment.run().mean("Call.count")).isEqualTo(2);
  }

  @Test
  void badFilesAreRefusedInTheSameWords(JavaSparkContext context) throws IOException {
    for (String trace :
        List.of("absent.csv", folder.toString(), write("bad.csv", "at\n1\n2\nsoon\n"))) {
      assertThat(Both.failAlike(context, InputException.class, () -> desk(trace)))
          .hasMessageThat()
          .contains(trace);
    }
  }

  private static Experiment desk(String trace) {
    return DeskSimulator.experiment().set("Call.trace", trace);
  }

  private String write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Path.of("").toAbsolutePath().relativize(Files.writeString(file, text)).toString();
  }
}
