package dev.sojourn.spark;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Experiment;
import dev.sojourn.Metric;
import dev.sojourn.Model;
import dev.sojourn.Results;
import dev.sojourn.Source;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.plan.Hook;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.kernel.Replication;
import java.io.File;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedCluster.class)
class DigitsTest {
  @Model(until = 1)
  static class Whereabouts {
    @Source(dist = "exp", rate = 1)
    void tick() {}

    @Metric
    double inDriver() {
      return System.getProperty("sojourn.root") == null ? 0 : 1;
    }
  }

  /** Halts the first process to start one replication, and leaves a folder to show it. */
  private record Crash(File mark, int point, long replication) implements Hook {
    @Override
    public void started(Replication run, Scenario scenario) {
      if (scenario.point() == point
          && run.kernel().setup().replication() == replication
          && mark.mkdir()) {
        Runtime.getRuntime().halt(137);
      }
    }
  }

  @Test
  void replicationsRunInOtherProcesses(JavaSparkContext context) {
    assertThat(WhereaboutsSimulator.experiment().run().mean("inDriver")).isEqualTo(1);
    assertThat(Cluster.on(context, WhereaboutsSimulator.experiment()).run().mean("inDriver"))
        .isEqualTo(0);
  }

  @Test
  void optionsMayFollowTheChoiceOfCluster(JavaSparkContext context) {
    Results results =
        Cluster.on(context, LinkSimulator.experiment()).sweep("Packet.rate", "0.1:0.9:0.1").run();
    assertThat(results.points()).hasSize(9);
  }

  @Test
  void rareEventsAndBranches(JavaSparkContext context) {
    Results rare =
        Both.agree(
            context,
            () ->
                LinkSimulator.experiment()
                    .set("Packet.rate", 0.1)
                    .set("link.capacity", 4)
                    .rare("link.loss"));
    assertThat(rare.mean("link.loss")).isGreaterThan(0);
    Both.agree(context, () -> LinkSimulator.experiment().branchAt(100).sweep("link.servers", 1, 2));
  }

  @Test
  void aSweepOfAThousandPoints(JavaSparkContext context) {
    Results results =
        Both.agree(
            context,
            () ->
                LinkSimulator.experiment()
                    .sweep("Packet.rate", "0.01:1:0.01")
                    .sweep("link.capacity", "1:10:1")
                    .replications(3)
                    .warmup(20)
                    .seed(7));
    assertThat(results.points()).hasSize(1000);
  }

  @Test
  void pointsOfVeryDifferentCost(JavaSparkContext context) {
    Both.agree(
        context,
        () -> LinkSimulator.experiment().sweep("Packet.rate", 0.01, 200, 0.02).replications(60));
  }

  @Test
  void aSearchForTheLeastCapacity(JavaSparkContext context) {
    Supplier<Experiment> question =
        () ->
            LinkSimulator.experiment()
                .minimize("link.capacity")
                .over("link.capacity", "1:8:1")
                .subjectTo("link.loss<=0.2");
    Results remote = Both.agree(context, question);
    assertThat(remote.point().params()).containsExactly("link.capacity", "3");
    assertThat(remote.finalists()).isEqualTo(question.get().optimize().finalists());
  }

  @Test
  void otherGeneratorsAndTies(JavaSparkContext context) {
    Both.agree(
        context, () -> LinkSimulator.experiment().generator("mrg32k3a").inversion().randomTies());
  }

  @Test
  void anExecutorDiesInMidRun(JavaSparkContext context, @TempDir Path folder) {
    Crash crash = new Crash(folder.resolve("crashed").toFile(), 1, 700);
    Experiment remote = Cluster.on(context, study());
    ((Experiments) remote).plan().hooks.add(crash);

    Results results = remote.run();

    assertThat(crash.mark().exists()).isTrue();
    assertThat(Both.digits(results)).isEqualTo(Both.digits(study().threads(1).run()));
  }

  private static Experiment study() {
    return LinkSimulator.experiment().sweep("Packet.rate", 0.5, 0.7, 0.9).replications(1500);
  }
}
