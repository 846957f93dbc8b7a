package dev.sojourn.tests.traces;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sojourn.Entity;
import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.Metric;
import dev.sojourn.Model;
import dev.sojourn.OnArrival;
import dev.sojourn.OnDeparture;
import dev.sojourn.Queue;
import dev.sojourn.Results;
import dev.sojourn.Service;
import dev.sojourn.Sim;
import dev.sojourn.Source;
import dev.sojourn.Station;
import dev.sojourn.Tally;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceReplayTest {
  @TempDir Path folder;

  @Model(replications = 1)
  static class Inference {
    @Source(trace = "requests.csv", time = "TIMESTAMP", to = "gpu")
    static class Request extends Entity {
      int contextTokens;
      int generatedTokens;
    }

    @Queue(servers = 2)
    @Service(dist = "work")
    Station<Request> gpu;

    double last;

    double work(Request request) {
      return 0.05 + request.contextTokens / 10_000.0 + request.generatedTokens / 100.0;
    }

    @OnDeparture("gpu")
    void leave(Sim sim) {
      last = sim.now();
    }

    @Metric
    double lastDeparture() {
      return last;
    }
  }

  enum Size {
    SMALL,
    EXTRA_LARGE
  }

  @Model(replications = 1)
  static class Depot {
    @Source(trace = "parcels.csv", gap = "gap", to = "dock")
    static class Parcel extends Entity {
      private double weight = -1;
      long serial;
      boolean fragile;
      String city = "";
      Size size = Size.SMALL;
      final int shelf = 0;

      int shelf() {
        return shelf;
      }
    }

    @Queue(capacity = 1)
    @Service(dist = "const", mean = 0.1)
    Station<Parcel> dock;

    Tally weights;
    Tally matches;

    @OnArrival("dock")
    void look(Parcel parcel) {
      weights.add(parcel.weight);
      boolean match =
          parcel.serial == 9_007_199_254_740_993L
              && parcel.fragile
              && parcel.city.equals("Köln")
              && parcel.size == Size.EXTRA_LARGE;
      matches.add(match ? 1 : 0);
    }
  }

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text).toString();
  }

  private static Experiment inference(String path) {
    return InferenceSimulator.experiment().set("Request.trace", path);
  }

  private static Experiment depot(String path) {
    return DepotSimulator.experiment().set("Parcel.trace", path);
  }

  private static String refusal(Experiment experiment) {
    return assertThrows(InputException.class, experiment::run).getMessage();
  }

  @Test
  void theRealTraceGivesTheKnownWaits() {
    Path trace = Path.of("../../../shared/data/llm-requests.csv");
    assumeTrue(Files.exists(trace));
    Results results = inference(trace.toString()).run();
    assertThat(results.mean("gpu.departures")).isEqualTo(8819.0);
    assertThat(results.mean("gpu.wait")).isWithin(1e-6).of(44.306163);
    assertThat(results.mean("gpu.sojourn")).isWithin(1e-6).of(44.839773);
    assertThat(results.mean("lastDeparture")).isWithin(1e-6).of(3492.687111);
  }

  @Test
  void aSpreadsheetsExportReplaysOnEveryThread() throws IOException {
    String text =
        """
        Requests in April

        Timestamp;Context Tokens;generated_tokens
        03/04/2024 23:59:59,5;0;195
        04/04/2024 00:00:00;0;295
        04/04/2024 00:00:00,5;10000;95
        """;
    Path file = Files.writeString(folder.resolve("t.txt"), text.replace("\n", "\r\n"), UTF_16);
    assertThat(refusal(inference(file.toString()))).contains("line 4, column 1 (Timestamp)");

    // The third request comes at 1 and waits until the first leaves at 2.
    Results results = inference(file + "?dates=dmy").replications(4).threads(2).run();
    assertThat(results.mean("gpu.wait")).isWithin(1e-12).of(1 / 3.0);
    assertThat(results.mean("lastDeparture")).isWithin(1e-12).of(4);
  }

  @Test
  void columnsFillFieldsOfEveryType() throws IOException {
    String path =
        file(
            """
            gap,weight,serial,fragile,city,size,ignored
            1,2.5,9007199254740993,yes,Köln,extra large,x
            1,3.5,1,no,Bonn,small,y
            """);
    Results results = depot(path).run();
    assertThat(results.mean("weights")).isEqualTo(3.0);
    assertThat(results.mean("matches")).isEqualTo(0.5);
    assertThat(results.warnings().stream().filter(w -> !w.startsWith("dock.loss")).toList())
        .isEmpty();
  }

  @Test
  void gapsReachTheEndOfTheRunExactly() throws IOException {
    Results results = depot(file("gap\n0.1\n0.2\n0.1\n")).until(0.3).run();
    assertThat(results.mean("Parcel.count")).isEqualTo(2.0);
  }

  @Test
  void aNearMissIsWarnedOfOnceAndTheFieldKeepsItsValue() throws IOException {
    Results results = depot(file("gap,wieght\n1,5\n")).replications(3).run();
    assertThat(results.mean("weights")).isEqualTo(-1.0);
    assertThat(results.warnings().stream().filter(w -> w.contains("wieght")).count()).isEqualTo(1);
  }

  @Test
  void badFilesAreBadInputRatherThanAFailedModel() throws IOException {
    assertThat(refusal(depot(file("gap,weight\n1,5\n1,5\n1,\n"))))
        .contains("line 4, column 2 (weight): the cell is empty");
    assertThat(refusal(depot(file("gap,shelf\n1,5\n")))).contains("make the field not final");
    assertThat(refusal(DepotSimulator.experiment()))
        .contains(Path.of("parcels.csv").toAbsolutePath().toString());
  }

  @Test
  void anEmpiricalLawTakesTheSameOptions() throws IOException {
    Path times = Files.writeString(folder.resolve("times.csv"), "n;time\n1;0,125\n2;0,125\n");
    Results results =
        depot(file("gap\n1\n1\n"))
            .set("dock.dist", "empirical(file='" + times + "?decimal=comma', column='time')")
            .run();
    assertThat(results.mean("dock.sojourn")).isEqualTo(0.125);
  }
}
