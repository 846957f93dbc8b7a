package dev.sojourn.tests.experiment;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.experiment.Models.assertHolds;
import static dev.sojourn.tests.experiment.Models.mm1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.Method;
import dev.sojourn.Results;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HardIntervalsTest {
  private static final String WAIT = "server.wait";

  @Test
  void aPrecisionLengthensRunsThatRememberTheirStart() {
    Results.Point point =
        saturated().autoWarmup().precision(WAIT, 0.2).confidence(0.999).run().point();
    assertThat(point.until()).isAtLeast(16_000);
    assertThat(point.warmup()).isAtLeast(point.until() / 10);
    assertHolds(point.estimate(WAIT), 19);
    assertThat(point.warnings()).isEmpty();
  }

  @Test
  void lengthenedRunsSpendTheBudgetAndAreComparedAtOneLength() {
    Results.Point point =
        mm1()
            .until(100)
            .autoWarmup()
            .precision(WAIT, 0.001)
            .budget(400)
            .sweep("server.rate", 1, 1.1)
            .compare()
            .run()
            .points()
            .get(1);
    assertThat(point.until()).isGreaterThan(100);
    assertThat(point.replications() * point.until()).isEqualTo(40_000);
    assertThat(point.difference("server.arrivals").mean()).isEqualTo(0);
  }

  @ParameterizedTest
  @EnumSource(names = {"BATCH", "REGENERATIVE"})
  void aLooseTargetDoesNotEndARunThatIsStillCorrelated(Method method) {
    assertThat(saturated().method(method).precision(WAIT, 0.9).run().point().until())
        .isAtLeast(128_000);
  }

  @Test
  void manyShortRunsAreNoSteadyState() {
    assertThat(warnings(mm1().until(1500).replications(600))).contains("forget how they started");
    assertThat(warnings(mm1().until(1000).warmup(300).replications(200))).isEqualTo("[]");
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void anInfiniteMeanHasNoInterval(Method method) {
    Results results = pareto(1.5).method(method).precision(WAIT, 0.01).run();
    assertThat(results.estimate(WAIT).halfWidth()).isNaN();
    assertThat(results.estimate("server.utilization").halfWidth()).isGreaterThan(0);
    assertThat(results.point().precisionMet()).isFalse();
    assertThat(results.warnings().toString())
        .containsMatch("has no variance, so the mean of .*server.wait.* does not exist");
  }

  @Test
  void paretoServiceWidensTheIntervalUntilItCovers() {
    int covered = 0;
    for (int seed = 1; seed <= 40; seed++) {
      covered += pareto(2.5).until(3000).seed(seed).run().estimate(WAIT).contains(2.1) ? 1 : 0;
    }
    assertThat(covered).isAtLeast(33);
    Results results = pareto(2.5).stats(WAIT, "sd").run();
    assertThat(results.estimate(WAIT).details()).containsEntry("stableIndex", 1.25);
    assertThat(results.estimate(WAIT + ".sd").halfWidth()).isNaN();
    assertThat(results.warnings().toString())
        .contains("the variance of server.wait does not exist");
  }

  @Test
  void aHeavyLawIsHarmlessWhereNoLineCanGrowBehindIt() {
    assertThat(warnings(pareto(2.5).set("server.capacity", 5))).doesNotContain("heavy");
    assertThat(warnings(pareto(2.5).set("server.servers", 4))).doesNotContain("heavy");
    assertThat(
            warnings(
                pareto(2.5).set("server.dist", "truncated(pareto(shape=2.5, mean=1), max=10)")))
        .doesNotContain("heavy");
  }

  @Test
  void aBoundedLawIsHeavyInARunThatIsFarFromItsBound() {
    assertThat(
            warnings(
                pareto(2.5).set("server.dist", "truncated(pareto(shape=2.5, mean=1), max=1e6)")))
        .contains("has values far beyond any that were drawn");
  }

  @Test
  void aHeavyTailIsFoundInTheData() {
    assertThat(warnings(ClaimsSimulator.experiment()))
        .contains("the mean of amount does not exist");
    assertThat(warnings(ClaimsSimulator.experiment().set("shape", 1.2))).contains("heavy tail");
    assertThat(warnings(ClaimsSimulator.experiment().set("shape", 5))).isEqualTo("[]");
  }

  @Test
  void aRunThatIsItselfTheStudyDoesNotDrift() {
    assertThat(warnings(DaySimulator.experiment())).isEqualTo("[]");
    assertThat(warnings(mm1().set("Customer.rate", 2).set("Customer.limit", 3000))).isEqualTo("[]");
    assertThat(
            assertThrows(InputException.class, () -> DaySimulator.experiment().autoWarmup().run()))
        .hasMessageThat()
        .contains("declared terminating");
  }

  @Test
  void aScheduleIsNoDriftButAQueueThatOutgrowsItIs() {
    assertThat(warnings(RoundSimulator.experiment())).isEqualTo("[]");
    assertThat(warnings(RoundSimulator.experiment().set("desk.rate", 1)))
        .contains("still drifting");
  }

  @Test
  void manyHealthyCopiesRaiseNoAlarm() {
    assertThat(warnings(FarmSimulator.experiment().until(300).warmup(30))).isEqualTo("[]");
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void choosingMetricsHidesNoWarning(Method method) {
    Experiment experiment =
        saturated().method(method).set("server.capacity", 5000).set("Customer.rate", 1.5);
    List<String> all = experiment.run().warnings();
    Results few = experiment.metrics("server.arrivals").run();
    assertThat(few.point().metrics().keySet()).containsExactly("server.arrivals");
    assertThat(all.toString())
        .containsMatch("server.size.* still drifting|still drifting.*server.size");
    assertThat(few.warnings()).containsExactlyElementsIn(all);
  }

  private static Experiment saturated() {
    return mm1().set("Customer.rate", 0.95).until(2000);
  }

  private static Experiment pareto(double shape) {
    return mm1()
        .set("Customer.rate", 0.7)
        .set("server.dist", "pareto(shape=" + shape + ", mean=1)");
  }

  private static String warnings(Experiment experiment) {
    return experiment.run().warnings().toString();
  }
}
