package dev.sojourn.tests.step;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.Estimate;
import dev.sojourn.Experiment;
import dev.sojourn.Mode;
import dev.sojourn.Results;
import dev.sojourn.examples.slotted.GeometricBufferSimulator;
import dev.sojourn.examples.slotted.LindleySimulator;
import dev.sojourn.examples.slotted.MonteCarloSimulator;
import dev.sojourn.examples.slotted.SlottedBufferSimulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SlottedExamplesTest {
  /** From the stationary law of the buffer's chain, at p = 0.45 and a capacity of 5. */
  private static final double LOSS = 0.0172565;

  private static final double SIZE = 2.132925;

  @ParameterizedTest
  @EnumSource(Mode.class)
  void byNameTheSecondSourceBearsAllTheLoss(Mode mode) {
    Results results = run(SlottedBufferSimulator.experiment().mode(mode));
    assertThat(results.mean("loss1")).isEqualTo(0);
    covers(results, "loss2", 2 * LOSS);
    covers(results, "loss", LOSS);
    covers(results, "cells", SIZE);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void randomTiesShareTheLoss(Mode mode) {
    Results results = run(SlottedBufferSimulator.experiment().mode(mode).randomTies());
    covers(results, "loss1", LOSS);
    covers(results, "loss2", LOSS);
    covers(results, "cells", SIZE);
  }

  @Test
  void theEventDrivenFormIsTheSameSystem() {
    Results results = run(GeometricBufferSimulator.experiment());
    covers(results, "buffer.loss", LOSS);
    covers(results, "buffer.size", SIZE);
    covers(run(GeometricBufferSimulator.experiment().randomTies()), "buffer.loss", LOSS);
  }

  @Test
  void lindleysRecurrenceGivesTheWaitsOfTheQueue() {
    Results results = LindleySimulator.experiment().confidence(0.999).run();
    assertThat(results.mean("recurrence")).isWithin(1e-8).of(results.mean("server.wait"));
    covers(results, "recurrence", 0.8 / (1 - 0.8));
  }

  @Test
  void anIntegralNeedsNoEvent() {
    Results results = MonteCarloSimulator.experiment().confidence(0.999).run();
    assertThat(results.point().events()).isEqualTo(0);
    covers(results, "integral", Math.PI);
  }

  private static Results run(Experiment experiment) {
    return experiment.warmup(100).confidence(0.999).run();
  }

  /** A wide interval would cover anything, so its width is checked too. */
  private static void covers(Results results, String metric, double exact) {
    Estimate estimate = results.estimate(metric);
    assertWithMessage(metric).that(estimate.mean()).isWithin(estimate.halfWidth()).of(exact);
    assertWithMessage(metric).that(estimate.halfWidth()).isLessThan(0.15 * exact);
  }
}
