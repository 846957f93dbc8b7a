package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.*;

/** Runs models against theory. */
final class Checks {
  private Checks() {}

  /** Applies settings written as "name=value". */
  static Experiment with(Experiment experiment, String... settings) {
    Experiment set = experiment;
    for (String setting : settings) {
      String[] halves = setting.split("=", 2);
      set = set.set(halves[0], halves[1]);
    }
    return set;
  }

  static Results study(Experiment experiment, String... settings) {
    return with(experiment, settings).confidence(0.999).replications(32).run();
  }

  /** The interval holds the value, and is narrow enough for that to mean something. */
  static void agrees(Results results, String metric, double theory) {
    Estimate estimate = results.estimate(metric);
    assertWithMessage(metric).that(estimate.mean()).isWithin(estimate.halfWidth()).of(theory);
    assertWithMessage("half-width of " + metric)
        .that(estimate.halfWidth())
        .isLessThan(0.08 * theory);
  }
}
