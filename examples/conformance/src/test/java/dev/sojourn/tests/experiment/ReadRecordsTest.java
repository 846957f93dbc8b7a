package dev.sojourn.tests.experiment;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadRecordsTest {
  @Model(until = 2)
  static class Grocer {
    @Param String folder = "";
    Tally price;

    private record Item(String name, double price) {}

    @Source(dist = "const", mean = 1)
    void restock(Sim sim) {
      sim.read(folder + "/items.csv", Item.class).forEach(item -> price.add(item.price()));
    }
  }

  @Test
  void theJournalNoticesAFileThatNoParameterNames(@TempDir Path folder) throws IOException {
    Path items = Files.writeString(folder.resolve("items.csv"), "name,price\ntea,2\njam,4\n");
    Path journal = folder.resolve("journal");
    Experiment experiment = GrocerSimulator.experiment().set("folder", folder).journal(journal);
    assertThat(experiment.run().mean("price")).isEqualTo(3);
    String written = Files.readString(journal);
    assertThat(experiment.run().mean("price")).isEqualTo(3);

    Files.writeString(items, "name,price\ntea,2\njam,6\n");
    assertThat(assertThrows(InputException.class, experiment::run))
        .hasMessageThat()
        .contains("items.csv has changed");
    assertThat(Files.readString(journal)).isEqualTo(written);
  }
}
