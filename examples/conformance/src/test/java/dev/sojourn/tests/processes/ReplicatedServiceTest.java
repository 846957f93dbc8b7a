package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import dev.sojourn.examples.processes.ReplicatedServiceSimulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplicatedServiceTest {
  private static final double MEAN = 0.015;

  /** With servers to spare, reads take independent exponential times. */
  private static Experiment unloaded() {
    return ReplicatedServiceSimulator.experiment()
        .set("replica.servers", 1_000)
        .until(15)
        .replications(20)
        .confidence(0.9999);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 50})
  void latencyIsThatOfTheSecondAnswer(double hedge) {
    Results results = unloaded().set("hedgeAfter", hedge * MEAN).set("timeout", 100).run();
    double slow = Math.exp(-hedge);
    double beforeTheHedge = 2 * (1 - slow) - (1 - slow * slow) / 2;
    // Then two of three are needed, in 1/3 + 1/2, or one of two, in 1/2.
    double afterIt = slow * slow * 5 / 6 + 2 * slow * (1 - slow) / 2;
    TheoryTest.assertNear(results, "latency", MEAN * (beforeTheHedge + afterIt));
  }

  @Test
  void attemptsFailIndependently() {
    Results results =
        unloaded().set("hedgeAfter", 0).set("timeout", MEAN / 2).set("budget", 2).run();
    double inTime = 1 - Math.exp(-0.5);
    double quorum = inTime * inTime * (3 - 2 * inTime);
    TheoryTest.assertNear(results, "success", 1 - Math.pow(1 - quorum, 3));
  }

  @Test
  void stormOutlastsTheOutageUnlessRetriesHaveABudget() {
    assertThat(lateSuccess(2)).isEqualTo(0);
    assertThat(lateSuccess(0.1)).isGreaterThan(0.99);
  }

  private static double lateSuccess(double budget) {
    return ReplicatedServiceSimulator.experiment()
        .set("budget", budget)
        .warmup(60)
        .until(80)
        .replications(2)
        .run()
        .mean("success");
  }
}
