package dev.sojourn.tests.observe;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Experiment;
import dev.sojourn.examples.networks.JobShopSimulator;
import dev.sojourn.examples.networks.RouterSimulator;
import dev.sojourn.examples.processes.MachineShopSimulator;
import dev.sojourn.internal.cli.page.CommandText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  @TempDir Path folder;

  private String page(Experiment experiment) throws IOException {
    Path file = folder.resolve("run.html");
    experiment.report(file).run();
    return Files.readString(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--warmup=10",
        "--warmup=auto",
        "--method=batch --warmup=0",
        "--mode=step --step=0.25 --warmup=0",
        "--antithetic --replications=4 --warmup=0"
      })
  void reportingChangesNoDigit(String options) {
    List<Supplier<Experiment>> models =
        List.of(
            ShopSimulator::experiment,
            GarageSimulator::experiment,
            TankSimulator::experiment,
            MachineShopSimulator::experiment,
            JobShopSimulator::experiment,
            RouterSimulator::experiment);
    for (Supplier<Experiment> model : models) {
      List<String> args =
          new ArrayList<>(List.of((options + " --until=97 --format=csv").split(" ")));
      Cli plain = Cli.run(model.get(), args.toArray());
      assertThat(plain.exit()).isEqualTo(0);
      args.add("--report=" + folder.resolve("run.html"));
      assertThat(Cli.run(model.get(), args.toArray())).isEqualTo(plain);
    }
  }

  @Test
  void aPointFromTheJournalKeepsItsCurves() throws IOException {
    Path journal = folder.resolve("journal");
    String first = page(ShopSimulator.experiment().journal(journal));
    assertThat(first).contains("\"name\":\"Histograms\"");
    assertThat(page(ShopSimulator.experiment().journal(journal))).isEqualTo(first);
  }

  @Test
  void isTheSameWhereverReplicationsRan() throws IOException {
    String here = page(ShopSimulator.experiment().threads(2));
    assertThat(here).contains("Customer 17");
    assertThat(page(Elsewhere.run(ShopSimulator.experiment()))).isEqualTo(here);
  }

  @Test
  void doesNotGrowWithTheRun() throws IOException {
    String page = page(ShopSimulator.experiment().until(3e6).replications(1));
    assertThat(page.length()).isLessThan(500_000);
    assertThat(page).contains("The run went on, but recording stopped");
  }

  @Test
  void staysSmallAndSaysWhatItLeavesOut() throws IOException {
    String wide = page(ThousandSimulator.experiment().until(10).sweep("Job.rate", "0.2:0.6:0.2"));
    assertThat(wide.length()).isLessThan(3_000_000);
    assertThat(wide).containsMatch("This page holds [\\d,]+ of the 11,014 metrics");
    List<String> titles = IntStream.range(0, 600).mapToObj(i -> i + "<".repeat(600)).toList();
    String wordy = page(ShopSimulator.experiment().until(5).replications(1).sweep("title", titles));
    assertThat(wordy.length()).isLessThan(3_000_000);
    assertThat(wordy).contains("of the 600 points");
  }

  @Test
  void theCommandToReproduceIsTheOneThatWasUsed() throws IOException {
    Path file = folder.resolve("run.html");
    System.setProperty(CommandText.RUN_FILES, "My Shop.java\nTill.java");
    try {
      Cli.run(ShopSimulator.experiment(), "--until=5", "--report", file);
    } finally {
      System.clearProperty(CommandText.RUN_FILES);
    }
    assertThat(Files.readString(file))
        .contains("java -jar sojourn.jar run 'My Shop.java' Till.java --until=5 --report ");
  }

  @Test
  void aFailedRunLeavesAnOldReportAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("run.html"), "old");
    assertThat(Cli.run(ShopSimulator.experiment(), "--set=breaksAt=60", "--report", file).exit())
        .isEqualTo(1);
    assertThat(Files.readString(file)).isEqualTo("old");
  }

  @Test
  void fitDoesNotOverwriteItsData() throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), "1\n2\n3\n");
    assertThat(Cli.tool("fit", data, "--report", data).err()).contains("that file is the data");
    assertThat(Files.readString(data)).isEqualTo("1\n2\n3\n");
  }
}
