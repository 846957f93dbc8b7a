package dev.sojourn.spark;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.Experiment;
import dev.sojourn.Results;
import dev.sojourn.internal.cli.Main;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.plan.Hook;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.kernel.Replication;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of analysis, on the cluster and on one thread. */
@ExtendWith(SharedCluster.class)
class OptionsTest {
  private static final String SWEEP = " --sweep Packet.rate=0.6,0.9";

  @TempDir Path folder;

  /** Leaves a folder for each point that is run. */
  private record Footprints(File folder) implements Hook {
    @Override
    public void started(Replication replication, Scenario scenario) {
      new File(folder, "point" + scenario.point()).mkdirs();
    }

    @Override
    public boolean onlyWatches() {
      return true;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--warmup auto --until 2000 | warmup",
        "--precision link.wait=0.02 | precision",
        "--stats link.wait=p50,p99,max,histogram | p99",
        "--warmup auto --precision link.size=0.03 --stats link.sojourn=p95 | p95",
        "--method batch --until 20000 --precision link.wait=0.03 | batch",
        "--method regenerative --until 5000 | regenerative",
        "--compare --antithetic --transient 50 | difference",
        "--sensitivity link.wait --vary link.rate | elasticity",
        "--start steady --exact | exact"
      })
  void printTheSame(String options, String shown, JavaSparkContext context) {
    String line = options + SWEEP + " --format json";
    String remote = printed(Cluster.on(context, LinkSimulator.experiment()), line);
    assertThat(remote).contains(shown);
    assertThat(remote).isEqualTo(printed(LinkSimulator.experiment().threads(1), line));
  }

  @Test
  void theEventLogIsWrittenOnTheDriver(JavaSparkContext context) throws IOException {
    Path remote = folder.resolve("remote.csv");
    Path local = folder.resolve("local.csv");
    printed(Cluster.on(context, LinkSimulator.experiment()), "--log", remote);
    printed(LinkSimulator.experiment(), "--log", local);
    assertThat(Files.readAllLines(remote).size()).isGreaterThan(200);
    assertThat(Files.readString(remote)).isEqualTo(Files.readString(local));
  }

  @Test
  void anInterruptedSweepShowsProgressAndGoesOnFromItsJournal(JavaSparkContext context) {
    Path journal = folder.resolve("journal");
    List<Double> progress = new ArrayList<>();
    Experiments first = (Experiments) Cluster.on(context, longSweep().journal(journal));
    first.plan().progress =
        done -> {
          progress.add(done);
          if (done > 0.15) {
            Thread.currentThread().interrupt();
          }
        };
    Results cut = first.run();
    Thread.interrupted();
    assertThat(cut.partial()).isTrue();
    assertThat(progress).isInOrder();

    Experiments second = (Experiments) Cluster.on(context, longSweep().journal(journal));
    File footprints = folder.resolve("run").toFile();
    second.plan().hooks.add(new Footprints(footprints));
    Results resumed = second.run();

    long finished = cut.points().stream().filter(point -> !point.partial()).count();
    assertThat(footprints.list()).hasLength(20 - (int) finished);
    assertThat(Both.digits(resumed)).isEqualTo(Both.digits(longSweep().threads(1).run()));
  }

  private static Experiment longSweep() {
    return LinkSimulator.experiment().sweep("link.capacity", "1:20:1").until(100_000);
  }

  private static String printed(Experiment experiment, String option, Path file) {
    return printed(experiment, new String[] {option, file.toString()});
  }

  private static String printed(Experiment experiment, String line) {
    return printed(experiment, line.split(" "));
  }

  private static String printed(Experiment experiment, String[] args) {
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text, true);
    int code = Main.run((Experiments) experiment, args, both, both);
    assertWithMessage(text.toString()).that(code).isEqualTo(0);
    return Both.withoutSeconds(text.toString());
  }
}
