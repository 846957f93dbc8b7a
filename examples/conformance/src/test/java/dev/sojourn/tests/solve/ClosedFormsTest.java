package dev.sojourn.tests.solve;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.solve.SolveChecks.birthDeath;
import static dev.sojourn.tests.solve.SolveChecks.mean;
import static dev.sojourn.tests.solve.SolveChecks.nineDigits;

import dev.sojourn.Results;
import dev.sojourn.StateLaw;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedFormsTest {
  @Test
  void finiteQueue() {
    double[] law = birthDeath(10, k -> 0.7);
    double carried = 0.7 * (1 - law[10]);
    Results results = LinkSimulator.experiment().solve();
    nineDigits(results, "link.loss", law[10]);
    nineDigits(results, "link.size", mean(law));
    nineDigits(results, "link.waiting", mean(law) - carried);
    nineDigits(results, "link.throughput", carried);
    nineDigits(results, "link.utilization", carried);
    nineDigits(results, "link.sojourn", mean(law) / carried);
    nineDigits(results, "link.wait", mean(law) / carried - 1);
    nineDigits(results, "Packet.lifetime", mean(law) / carried);
    nineDigits(results, "link.drops", 700 * law[10]);
    nineDigits(results, "found", mean(law));
    StateLaw solved = results.point().law();
    assertThat(solved.size()).isEqualTo(11);
    for (int x = 0; x < solved.size(); x++) {
      nineDigits("p", solved.probability(x), law[Integer.parseInt(solved.state(x).get("link"))]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {74, 1500})
  void tinyLossKeepsItsDigits(int capacity) {
    double loss = 0.3 * Math.pow(0.7, capacity) / (1 - Math.pow(0.7, capacity + 1));
    assertThat(loss).isLessThan(1.1e-12);
    nineDigits(
        LinkSimulator.experiment().set("link.capacity", capacity).solve(), "link.loss", loss);
  }

  @Test
  void erlangLossIgnoresTheShapeOfTheLaw() {
    double blocked = birthDeath(8, k -> 5.0 / k)[8];
    List<String> laws = List.of("exp(mean=1)", "erlang(k=3, mean=1)", "hyperexp(mean=1, cv=3)");
    Results results =
        LinkSimulator.experiment()
            .set("Packet.rate", 5)
            .set("link.capacity", 8)
            .set("link.servers", 8)
            .sweep("link.dist", laws)
            .solve();
    assertThat(results.points()).hasSize(3);
    for (Results.Point point : results.points()) {
      nineDigits(point.params().toString(), point.mean("link.loss"), blocked);
      nineDigits(point.params().toString(), point.mean("link.sojourn"), 1);
    }
  }

  @Test
  void machineRepair() {
    double[] law = birthDeath(6, k -> (7 - k) * 0.3 / (Math.min(k, 2) * 1.1));
    Results results = RepairSimulator.experiment().solve();
    nineDigits(results, "down", mean(law));
    nineDigits(results, "allDown", law[6]);
    nineDigits(results, "failure.count", 1000 * 0.3 * (6 - mean(law)));
  }

  @Test
  void closedNetworkByMeanValueAnalysis() {
    String[] names = {"cpu", "fast", "slow"};
    double[] visits = {1, 0.75, 0.25};
    double[] means = {0.4, 0.5, 2};
    double[] sizes = new double[3];
    double[] sojourns = new double[3];
    double throughput = 0;
    for (int n = 1; n <= 5; n++) {
      double cycle = 0;
      for (int i = 0; i < 3; i++) {
        sojourns[i] = means[i] * (1 + sizes[i]);
        cycle += visits[i] * sojourns[i];
      }
      throughput = n / cycle;
      for (int i = 0; i < 3; i++) {
        sizes[i] = throughput * visits[i] * sojourns[i];
      }
    }
    Results results = ClosedSimulator.experiment().solve();
    assertThat(results.point().law().size()).isEqualTo(21);
    for (int i = 0; i < 3; i++) {
      nineDigits(results, names[i] + ".size", sizes[i]);
      nineDigits(results, names[i] + ".sojourn", sojourns[i]);
      nineDigits(results, names[i] + ".throughput", throughput * visits[i]);
    }
    assertThat(results.mean("Task.lifetime")).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"erlang(k=4, mean=1); 0.25", "hyperexp(mean=1, cv=2); 4"})
  void pollaczekKhinchine(String law, double variance) {
    Results results =
        LinkSimulator.experiment().set("link.capacity", 600).set("link.dist", law).solve();
    nineDigits(results, "link.wait", 0.7 * (1 + variance) / (2 * 0.3));
  }

  @Test
  void erlangArrivalsSeeAGeometricQueue() {
    double root = 0.5;
    for (int i = 0; i < 500; i++) {
      root = Math.pow(1.4 / (1.4 + 1 - root), 2);
    }
    Results results =
        LinkSimulator.experiment()
            .set("link.capacity", 200)
            .set("Packet.dist", "erlang(k=2, stageRate=1.4)")
            .solve();
    nineDigits(results, "found", root / (1 - root));
    nineDigits(results, "link.size", 0.7 / (1 - root));
  }

  @Test
  void lawAtATime() {
    Results results =
        RepairSimulator.experiment().set("crew", 6).solveAt(0, 1e-3, 0.5, 4, 1_000_000);
    assertThat(results.points()).hasSize(5);
    for (Results.Point point : results.points()) {
      double down = -0.3 / 1.4 * Math.expm1(-1.4 * point.until());
      nineDigits("down", point.mean("down"), 6 * down);
      nineDigits("all", point.law().probability(x -> x.get("down").equals("6")), Math.pow(down, 6));
      assertThat(point.mean("failure.count")).isNaN();
    }
  }
}
