package dev.sojourn.tests.observe;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Experiment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventLogTest {
  @TempDir Path folder;

  private static Experiment shop() {
    return ShopSimulator.experiment();
  }

  private List<String> log(Experiment experiment, int exit, Object... options) throws IOException {
    Path file = folder.resolve("events.csv");
    List<Object> args = new ArrayList<>(List.of("--log", file));
    args.addAll(List.of(options));
    Cli run = Cli.run(experiment, args.toArray());
    assertThat(run.exit()).isEqualTo(exit);
    return Files.readAllLines(file);
  }

  @Test
  void holdsTheStateAfterEachEvent() throws IOException {
    assertThat(log(ByHandSimulator.experiment(), 0))
        .containsExactly(
            "time,source,entity,link",
            "0,Message,Message 1,1",
            "1,link,Message 1,0",
            "2,Message,Message 2,1",
            "3,Message,Message 3,2",
            "5,link,Message 2,1",
            "11,link,Message 3,0")
        .inOrder();
  }

  @Test
  void anArrivalsRowHasTheFirstStepOfItsProcess() throws IOException {
    List<String> rows =
        log(GarageSimulator.experiment(), 0, "--set=Car.dist=const(value=100)", "--log-limit=3");
    assertThat(rows.get(1)).isEqualTo("100,Car,Car 1,1,0");
    assertThat(rows.get(2)).endsWith(",Car.visit,Car 1,0,1");
    assertThat(rows.get(3)).endsWith(",Car.visit,Car 1,0,0");
  }

  @Test
  void isFilteredAndNamesConstants() throws IOException {
    assertThat(
            log(
                shop(),
                0,
                "--log-sources=swing",
                "--log-state=door",
                "--log-from=100",
                "--log-limit=2"))
        .containsExactly("time,source,entity,door", "100,swing,,OPEN", "150,swing,,SHUT")
        .inOrder();
  }

  @Test
  void keepsWhatLedToAFailureWhereverItRan() throws IOException {
    for (Experiment experiment : List.of(shop(), Elsewhere.run(shop()))) {
      assertThat(log(experiment, 1, "--set=breaksAt=150", "--log-sources=swing")).hasSize(3);
      Files.delete(folder.resolve("events.csv"));
    }
  }

  @Test
  void saysWhenItStopsUnasked() throws IOException {
    Path file = folder.resolve("long.csv");
    Cli run = Cli.run(shop(), "--log", file, "--until=2e6", "--replications=1");
    assertThat(run.err()).contains("the event log stops after 1000000 events");
    try (var lines = Files.lines(file)) {
      assertThat(lines.count()).isEqualTo(1_000_001);
    }
  }

  @Test
  void aBadFilterLeavesAnOldLogAlone() throws IOException {
    Files.writeString(folder.resolve("events.csv"), "old");
    assertThat(log(shop(), 2, "--log-state=dor")).containsExactly("old");
  }

  @Test
  void refusesAFileThatCannotBeWrittenOrIsInUse() throws IOException {
    Path used = Files.writeString(folder.resolve("data.csv"), "precious");
    assertRefused("there is no folder", "--log", folder.resolve("absent/e.csv"));
    assertRefused("it is a folder", "--report", folder);
    assertRefused("that file is the value of title", "--log", used, "--set", "title=" + used);
    assertRefused("that file is the event log", "--log", used, "--report", used);
    assertRefused("add --log FILE.csv", "--log-limit=5");
    assertRefused("at least 1", "--log", used, "--log-limit=0");
    assertThat(Files.readString(used)).isEqualTo("precious");
  }

  private static void assertRefused(String reason, Object... args) {
    Cli run = Cli.run(shop(), args);
    assertThat(run.err()).contains(reason);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }
}
