package dev.sojourn.tests.solve;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.Results;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Comparisons with exact values. */
final class SolveChecks {
  private SolveChecks() {}

  static void nineDigits(Results results, String metric, double expected) {
    nineDigits(metric, results.mean(metric), expected);
  }

  static void nineDigits(String what, double actual, double expected) {
    assertWithMessage(what).that(actual).isWithin(1e-10 * Math.abs(expected)).of(expected);
  }

  /** The law of a birth-and-death chain on 0 to n, given the ratio of each term to the last. */
  static double[] birthDeath(int n, IntToDoubleFunction ratio) {
    double[] terms = new double[n + 1];
    terms[0] = 1;
    for (int k = 1; k <= n; k++) {
      terms[k] = terms[k - 1] * ratio.applyAsDouble(k);
    }
    double sum = Arrays.stream(terms).sum();
    return Arrays.stream(terms).map(term -> term / sum).toArray();
  }

  static double mean(double[] law) {
    return IntStream.range(0, law.length).mapToDouble(k -> k * law[k]).sum();
  }

  /**
   * Each metric that is solved lies in its simulated interval, at 0.999 for all of them together.
   *
   * @param solved metrics that must have an exact value
   */
  static void simulationAgrees(Experiment experiment, String... solved) {
    int metrics = experiment.replications(1).run().point().metrics().size();
    Results results =
        experiment.warmup(100).replications(20).confidence(1 - 0.001 / metrics).exact().run();
    for (String metric : solved) {
      assertWithMessage(metric).that(results.estimate(metric).details().get("exact")).isFinite();
    }
    results
        .point()
        .metrics()
        .forEach(
            (name, estimate) -> {
              double value = estimate.details().get("exact");
              if (!Double.isNaN(value)) {
                assertWithMessage(name)
                    .that(estimate.mean())
                    .isWithin(estimate.halfWidth() + 1e-9 * Math.abs(value))
                    .of(value);
              }
            });
  }

  /** The message with which a model is refused. */
  static String refusal(Experiment experiment) {
    return assertThrows(InputException.class, experiment::solve).getMessage();
  }
}
