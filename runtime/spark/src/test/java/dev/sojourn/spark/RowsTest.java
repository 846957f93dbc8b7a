package dev.sojourn.spark;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Experiment;
import dev.sojourn.Model;
import dev.sojourn.Results;
import dev.sojourn.Rng;
import dev.sojourn.Rows;
import dev.sojourn.Sim;
import dev.sojourn.Source;
import dev.sojourn.Tallies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedCluster.class)
class RowsTest {
  @Model(until = 6000, replications = 3)
  static class Logbook {
    record Entry(double at, double value) {}

    Rows<Entry> entries;
    Tallies<Boolean> values;

    @Source(dist = "exp", rate = 1)
    void draw(Sim sim, Rng rng) {
      double value = rng.uniform();
      entries.add(new Entry(sim.now(), value));
      values.add(value < 0.5, value);
    }
  }

  @Test
  void rawResultsAreThoseOfOneThread(
      JavaSparkContext context, @TempDir Path there, @TempDir Path here) throws IOException {
    Results remote = Cluster.on(context, exporting(there)).run();
    assertThat(Both.digits(remote)).isEqualTo(Both.digits(exporting(here).threads(1).run()));
    assertThat(Files.size(there.resolve("entries.csv"))).isGreaterThan(500_000);
    assertThat(Files.mismatch(there.resolve("entries.csv"), here.resolve("entries.csv")))
        .isEqualTo(-1);
    assertThat(Files.readString(there.resolve("runs.csv")))
        .isEqualTo(Files.readString(here.resolve("runs.csv")));
  }

  private static Experiment exporting(Path folder) {
    return LogbookSimulator.experiment()
        .sweep("draw.rate", 1, 2)
        .stats("values[true]", "p90", "within:0.25")
        .transientMeans(2000)
        .records(folder)
        .perReplication(folder.resolve("runs.csv"));
  }
}
