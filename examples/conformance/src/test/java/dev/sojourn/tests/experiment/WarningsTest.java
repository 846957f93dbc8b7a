package dev.sojourn.tests.experiment;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.experiment.Models.draw;
import static dev.sojourn.tests.experiment.Models.mm1;

import dev.sojourn.Estimate;
import dev.sojourn.Experiment;
import dev.sojourn.Method;
import dev.sojourn.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WarningsTest {
  @ParameterizedTest
  @EnumSource(Method.class)
  void anOverloadedQueueIsStillDrifting(Method method) {
    assertThat(warnings(mm1().method(method).set("Customer.rate", 1.2)))
        .containsMatch("still drifting.*server.size");
  }

  @Test
  void oneReplicationIsEnoughToSeeAQueueRunAway() {
    assertThat(warnings(mm1().replications(1).set("Customer.rate", 1.2)))
        .contains("server.size is still drifting");
  }

  @Test
  void anAutomaticWarmUpSaysWhenNothingSettles() {
    assertThat(warnings(mm1().autoWarmup().set("Customer.rate", 1.2))).contains("no steady state");
  }

  @Test
  void aShortRunNearSaturationHasCorrelatedBatches() {
    assertThat(warnings(mm1().method(Method.BATCH).set("Customer.rate", 0.99).until(2000)))
        .containsMatch("batches of .*server.size.* are correlated");
  }

  @ParameterizedTest
  @EnumSource(names = {"BATCH", "REGENERATIVE"})
  void aRunThatRestsOnAFewBusyPeriodsSaysSo(Method method) {
    assertThat(warnings(mm1().method(method).until(3000)))
        .containsMatch("too short to know server.size|server.size.* are correlated");
    assertThat(warnings(mm1().method(method).until(1_000_000))).doesNotContain("too short");
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void noLossSeenGivesABound(Method method) {
    Results results = mm1().method(method).set("server.capacity", 200).run();
    Estimate loss = results.estimate("server.loss");
    double arrivals = results.mean("server.arrivals") * results.point().replications();
    assertThat(loss.mean()).isEqualTo(0);
    assertThat(loss.halfWidth() * arrivals).isWithin(0.01).of(3);
    assertThat(loss.details()).containsEntry("upperBound", loss.halfWidth());
    assertThat(results.warnings().toString()).containsMatch("server.loss saw no loss.*upper bound");
  }

  @Test
  void aTallyOfZerosGivesABound() {
    assertThat(draw().run().estimate("jackpot").halfWidth() * 2000).isWithin(0.01).of(3);
  }

  @Test
  void aHandfulOfLossesIsTooFew() {
    assertThat(warnings(mm1().set("server.capacity", 10).until(100)))
        .contains("too few rare events");
  }

  @Test
  void aFarQuantileOfFewValuesHasNoInterval() {
    assertThat(warnings(draw().replications(50).stats("value", "p99")))
        .contains("value.p99 has no interval");
  }

  @Test
  void aLossOfZeroNeverMeetsARelativeTarget() {
    assertThat(warnings(mm1().until(100).precision("server.loss", 0.1).budget(50)))
        .contains("server.loss is 0, which has no relative error");
  }

  private static String warnings(Experiment experiment) {
    return experiment.run().warnings().toString();
  }

  @Test
  void aTallyOfOnesGivesABoundToo() {
    assertThat(draw().run().estimate("blank").halfWidth() * 2000).isWithin(0.01).of(3);
  }

  @Test
  void twoLossesThatWereNeverSeenDifferByNoMoreThanTheBound() {
    Results.Point point = mm1().sweep("server.capacity", 200, 300).compare().run().points().get(1);
    assertThat(point.difference("server.loss").halfWidth()).isGreaterThan(0);
    assertThat(point.difference("server.loss").halfWidth())
        .isEqualTo(point.estimate("server.loss").halfWidth());
  }

  @Test
  void theWaitAloneShowsAQueueRunAway() {
    assertThat(warnings(mm1().replications(1).metrics("server.wait").set("Customer.rate", 1.2)))
        .contains("server.wait is still drifting");
  }
}
