package dev.sojourn.tests.experiment;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.experiment.Models.assertHolds;

import dev.sojourn.Entity;
import dev.sojourn.Model;
import dev.sojourn.Queue;
import dev.sojourn.Results;
import dev.sojourn.Service;
import dev.sojourn.Source;
import dev.sojourn.Station;
import dev.sojourn.internal.cli.Main;
import dev.sojourn.internal.experiment.Experiments;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PooledTest {
  /** Copy i gets an arrival every 10, and serves for i + 1. */
  @Model(until = 105, replications = 1, terminating = true)
  static class Trio {
    @Source(dist = "const(value=10)", copies = 3, to = "host[i]")
    static class Request extends Entity {}

    @Queue(copies = 3)
    @Service(dist = "const(value=1)")
    Station<Request>[] host;
  }

  @Test
  void countsAreTotalsAndTheRestIsOfTheAverageCopy() {
    Results results =
        TrioSimulator.experiment()
            .set("host[1].dist", "const(value=2)")
            .set("host[2].dist", "const(value=3)")
            .stats("host[all].sojourn", "p50", "max", "within:2")
            .stats("host[all].size", "within:0")
            .run();
    assertThat(results.mean("host[all].arrivals")).isEqualTo(30);
    assertThat(results.mean("host[all].throughput")).isWithin(1e-12).of(30 / 105.0);
    assertThat(results.mean("host[all].sojourn")).isEqualTo(2);
    assertThat(results.mean("host[all].size")).isWithin(1e-12).of(20 / 105.0);
    assertThat(results.mean("host[all].size.within0")).isWithin(1e-12).of(85 / 105.0);
    assertThat(results.mean("host[all].sojourn.p50")).isEqualTo(2);
    assertThat(results.mean("host[all].sojourn.max")).isEqualTo(3);
    assertThat(results.mean("host[all].sojourn.within2")).isWithin(1e-12).of(2 / 3.0);
    assertThat(results.point().metrics()).doesNotContainKey("host[0].sojourn.p50");
  }

  @Test
  void aPooledQuantileIsThatOfAllTheCopies() {
    Results results =
        FarmSimulator.experiment()
            .until(200)
            .warmup(50)
            .confidence(0.999)
            .metrics("host[all].wait.p99")
            .run();
    assertThat(results.point().metrics().keySet()).containsExactly("host[all].wait.p99");
    assertHolds(results.estimate("host[all].wait.p99"), 2 * Math.log(50));
  }

  @Test
  void aLargeArrayTakesOneScreenButJsonKeepsEveryCopy() {
    String table = print("--set", "host[7].rate=0.1");
    assertThat(table.lines().count()).isLessThan(40);
    assertThat(table).containsMatch("host\\[all].size +200 .* \\[7]\n");
    assertThat(print("--format", "json")).contains("\"host[199].wait\"");
    assertThat(print("--metrics", "host.wait")).contains("host[199].wait");
  }

  private static String print(String... flags) {
    List<String> args = new ArrayList<>(List.of("--until", "150", "--replications", "2"));
    args.addAll(List.of(flags));
    StringWriter out = new StringWriter();
    assertThat(
            Main.run(
                (Experiments) FarmSimulator.experiment(),
                args.toArray(new String[0]),
                new PrintWriter(out),
                new PrintWriter(new StringWriter())))
        .isEqualTo(0);
    return out.toString();
  }
}
