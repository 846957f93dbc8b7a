package dev.sojourn.tests.observe;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Experiment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @TempDir Path folder;

  private String page(Experiment experiment) throws IOException {
    Path file = folder.resolve("run.html");
    experiment.report(file).run();
    return Files.readString(file);
  }

  @Test
  void reportingChangesNoDigit() {
    Path file = folder.resolve("run.html");
    assertThat(ShopSimulator.experiment().report(file).run().point().metrics())
        .isEqualTo(ShopSimulator.experiment().run().point().metrics());
    assertThat(GarageSimulator.experiment().report(file).run().point().metrics())
        .isEqualTo(GarageSimulator.experiment().run().point().metrics());
  }

  @Test
  void isTheSameWhereverReplicationsRan() throws IOException {
    String here = page(ShopSimulator.experiment().threads(2));
    assertThat(here).contains("Customer 17");
    assertThat(page(Elsewhere.run(ShopSimulator.experiment()))).isEqualTo(here);
  }

  @Test
  void doesNotGrowWithTheRun() throws IOException {
    String page = page(ShopSimulator.experiment().until(5e6).replications(1));
    assertThat(page.length()).isLessThan(500_000);
    assertThat(page).contains("The run went on, but recording stopped");
  }

  @Test
  void staysSmallAndSaysWhatItLeavesOut() throws IOException {
    String wide = page(ThousandSimulator.experiment().until(20).sweep("Job.rate", "0.1:0.6:0.1"));
    assertThat(wide.length()).isLessThan(3_000_000);
    assertThat(wide).containsMatch("This page holds [\\d,]+ of the 11,002 metrics");
    List<String> titles = IntStream.range(0, 600).mapToObj(i -> i + "<".repeat(3000)).toList();
    String wordy = page(ShopSimulator.experiment().until(5).replications(1).sweep("title", titles));
    assertThat(wordy.length()).isLessThan(3_000_000);
    assertThat(wordy).contains("of the 600 points");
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
