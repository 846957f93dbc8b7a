package dev.sojourn.tests.experiment;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.experiment.Models.assertHolds;
import static dev.sojourn.tests.experiment.Models.mm1;

import dev.sojourn.Estimate;
import dev.sojourn.Experiment;
import dev.sojourn.Method;
import dev.sojourn.Results;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MethodsTest {
  private static final String WAIT = "server.wait";

  @ParameterizedTest
  @EnumSource(Method.class)
  void eachMethodFindsTheSteadyState(Method method) {
    Results results =
        mm1()
            .method(method)
            .until(200_000)
            .warmup(1000)
            .confidence(0.999)
            .stats(WAIT)
            .stats("server.size", "p50")
            .run();
    assertHolds(results.estimate(WAIT), 4);
    assertHolds(results.estimate("server.size"), 4);
    assertHolds(results.estimate("server.arrivals"), 0.8 * 199_000);
    assertHolds(results.estimate(WAIT + ".p90"), 5 * Math.log(8));
    assertHolds(results.estimate(WAIT + ".sd"), Math.sqrt(24));
    assertHolds(results.estimate("server.size.p50"), 3);
    assertThat(results.mean(WAIT + ".min")).isEqualTo(0);
    assertThat(results.mean("end")).isEqualTo(200_000);
    assertThat(results.warnings()).isEmpty();
  }

  /** The count may fall short of 95% by the chance of 0.001. */
  @ParameterizedTest
  @CsvSource({
    "REPLICATIONS, 0",
    "BATCH, 0",
    "REGENERATIVE, 0",
    "LEGALL, 0",
    "REPLICATIONS, 0.1",
    "BATCH, 0.1"
  })
  void intervalsCoverTheTruth(Method method, double precision) {
    double until = method == Method.REPLICATIONS || precision > 0 ? 4000 : 40_000;
    int covered = 0;
    for (int seed = 1; seed <= 100; seed++) {
      Experiment experiment =
          mm1().seed(seed).method(method).until(until).warmup(300).metrics(WAIT);
      Estimate wait =
          (precision > 0 ? experiment.precision(WAIT, precision) : experiment).run().estimate(WAIT);
      covered += wait.contains(4) ? 1 : 0;
    }
    assertThat(covered).isAtLeast(87);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void threadsChangeNoDigit(Method method) {
    List<List<Object>> runs = new ArrayList<>();
    for (int threads : new int[] {1, 2, 7}) {
      Experiment experiment =
          mm1().method(method).threads(threads).autoWarmup().until(3000).precision(WAIT, 0.08);
      Results results =
          experiment.stats(WAIT, "p99", "histogram").sweep("Customer.rate", 0.5, 0.6, 0.7).run();
      runs.add(
          results.points().stream()
              .<Object>map(
                  p ->
                      List.of(p.metrics(), p.histogram(WAIT), p.events(), p.warmup(), p.warnings()))
              .toList());
    }
    assertThat(runs.get(1)).isEqualTo(runs.get(0));
    assertThat(runs.get(2)).isEqualTo(runs.get(0));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void everyTargetIsMet(Method method) {
    Results results =
        mm1()
            .method(method)
            .until(2000)
            .precision(WAIT + ".p90", 0.1)
            .absolutePrecision("server.size", 0.3)
            .run();
    assertThat(results.estimate(WAIT + ".p90").relativeError()).isAtMost(0.1);
    assertThat(results.estimate("server.size").halfWidth()).isAtMost(0.3);
    assertThat(results.point().precisionMet()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void runningOutOfBudgetIsSaid(Method method) {
    Results.Point point =
        mm1().method(method).until(1000).precision(WAIT, 0.001).budget(16).run().point();
    assertThat(point.precisionMet()).isFalse();
    assertThat(point.replications() * point.until()).isEqualTo(16_000);
    assertThat(point.warnings().toString()).containsMatch("budget ran out.*server.wait is within");
  }

  @Test
  void leGallsFiguresFollowFromA() {
    Estimate size = mm1().method(Method.LEGALL).until(2e6).run().estimate("server.size");
    double a = size.details().get("A");
    assertThat(size.halfWidth()).isWithin(1e-9).of(a / Math.sqrt(0.05 * 2e6));
    assertThat(size.details().get("runLength"))
        .isWithin(1.0)
        .of(a * a / (0.05 * Math.pow(0.01 * size.mean(), 2)));
    // A² = 2ρ(1 + ρ) / (1 - ρ)⁴, and each tolerance is 3.3 standard errors.
    assertThat(a / Math.sqrt(1800)).isWithin(3.3 / Math.sqrt(2.0 * (size.n() - 1))).of(1);
    assertThat(size.details().get("spectralA") / Math.sqrt(1800)).isWithin(0.25).of(1);
  }

  @Test
  void deadTimeIsLeftOutOfEachBatch() {
    Estimate wait = mm1().method(Method.BATCH).until(64_000).deadTime(1000).run().estimate(WAIT);
    assertThat(wait.details().get("batchLength")).isWithin(1e-9).of(64_000.0 / wait.n() - 1000);
    assertThat(wait.mean()).isNotEqualTo(mm1().method(Method.BATCH).until(64_000).run().mean(WAIT));
  }

  @Test
  void aRunWithNoHorizonIsBatchedToo() {
    Experiment experiment =
        mm1().until(Double.POSITIVE_INFINITY).set("Customer.limit", 100_000).confidence(0.999);
    double whole = experiment.replications(1).run().mean(WAIT);
    Results batched = experiment.method(Method.BATCH).run();
    assertThat(batched.mean(WAIT)).isWithin(1e-9).of(whole);
    assertThat(batched.mean("server.departures")).isEqualTo(100_000);
    assertHolds(batched.estimate(WAIT), 4);
  }

  @Test
  void aCycleBeginsWhenAnArrivalFindsTheSystemEmpty() {
    Results results =
        mm1()
            .method(Method.REGENERATIVE)
            .until(100)
            .set("Customer.dist", "const(value=2)")
            .set("server.dist", "const(value=1)")
            .run();
    assertThat(results.estimate("server.size")).isEqualTo(new Estimate(0.5, 0, 49));
    assertThat(results.warnings().toString()).contains("too few cycles");
  }

  @Test
  void modelsWithoutStationsRegenerateToo() {
    assertHolds(
        CounterSimulator.experiment()
            .method(Method.REGENERATIVE)
            .confidence(0.999)
            .run()
            .estimate("size"),
        4);
    assertHolds(
        MachineSimulator.experiment()
            .method(Method.REGENERATIVE)
            .confidence(0.999)
            .run()
            .estimate("mode"),
        1.25);
  }

  @Test
  void theAutomaticWarmUpOutlastsASlowStart() {
    // The mean size of this infinite-server queue is 800 (1 - exp(-t / 1000)).
    Experiment slow =
        mm1()
            .set("server.servers", 100_000)
            .set("server.rate", 0.001)
            .until(30_000)
            .confidence(0.999);
    assertThat(slow.run().estimate("server.size").contains(800)).isFalse();
    Results.Point point = slow.autoWarmup().run().point();
    assertThat(point.warmup()).isAtLeast(2000);
    assertHolds(point.estimate("server.size"), 800);
    assertThat(slow.warmup(point.warmup()).run().point().metrics()).isEqualTo(point.metrics());
  }
}
