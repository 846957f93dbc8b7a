package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.stations.Checks.agrees;
import static dev.sojourn.tests.stations.Checks.study;
import static dev.sojourn.tests.stations.Checks.with;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Batches, rates by time of day, on-off periods and fixed populations, worked out by hand. */
class ArrivalsTest {
  @Model(until = 100, replications = 1)
  static class Coaches {
    @Source(dist = "const", mean = 10, limit = 3, batch = "sequence(4, 0, 2)", to = "desk")
    static class Guest extends Entity {}

    @Queue(capacity = 3)
    @Service(dist = "const", mean = 1)
    Station<Guest> desk;
  }

  @Test
  void aBatchIsOneFiringAndIsAdmittedOneByOne() {
    Results results = CoachesSimulator.experiment().run();
    assertThat(results.mean("Guest.count")).isEqualTo(3);
    assertThat(results.mean("desk.arrivals")).isEqualTo(6);
    assertThat(results.mean("desk.drops")).isEqualTo(1);
    assertThat(results.mean("desk.wait")).isWithin(1e-12).of((0 + 1 + 2 + 0 + 1) / 5.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"const(value=1.5) | drew the size 1.5", "sequence(1) | has run out of values"})
  void aBatchWithoutAWholeSizeStopsTheRun(String law, String words) {
    Experiment experiment = CoachesSimulator.experiment().set("Guest.batch", law);
    assertThat(assertThrows(ModelException.class, experiment::run))
        .hasMessageThat()
        .contains(words);
  }

  @Model(until = 20, replications = 1)
  static class Beats {
    static final List<Double> TIMES = new ArrayList<>();

    @Source(
        dist = "const",
        mean = 2,
        rates = "1 for 1",
        on = "const(value=100)",
        off = "const(value=4)")
    void beat(Sim sim) {
      TIMES.add(sim.now());
    }
  }

  private static List<Double> beats(String... settings) {
    Beats.TIMES.clear();
    with(BeatsSimulator.experiment(), settings).run();
    return Beats.TIMES;
  }

  @Test
  void anOffPeriodFreezesTheResidualAndAFiringAtTheEndOfAnOnPeriodCounts() {
    assertThat(beats("beat.on=const(value=3)")).containsExactly(2.0, 8.0, 10.0, 16.0).inOrder();
  }

  @Test
  void aResidualCarriesOverEachChangeOfRate() {
    assertThat(beats("beat.rates=0.5 for 3, 0 for 5, 2 for 2"))
        .containsExactly(8.25, 9.25, 11.0, 18.5, 19.5)
        .inOrder();
  }

  @Test
  void ratesAndOnOffPeriodsMultiply() {
    assertThat(beats("beat.rates=1 for 8, 2 for 8", "beat.on=const(value=3)"))
        .containsExactly(2.0, 8.0, 9.0, 10.0, 15.0, 16.0)
        .inOrder();
  }

  @Model(replications = 1)
  static class Closed {
    @Source(population = 3, to = "desk")
    static class Job extends Entity {}

    @Service(dist = "const", mean = 2)
    @Route("rest")
    Station<Job> desk;

    @Queue(servers = Queue.UNLIMITED)
    @Service(dist = "const", mean = 4)
    @Route("desk")
    Station<Job> rest;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 10})
  void aPopulationStaysAndMeetsTheBoundsOfAClosedNetwork(int jobs) {
    Results results =
        ClosedSimulator.experiment().set("Job.population", jobs).warmup(61).until(661).run();
    assertThat(results.mean("desk.size") + results.mean("rest.size")).isWithin(1e-9).of(jobs);
    assertThat(results.mean("desk.throughput")).isWithin(1e-9).of(Math.min(jobs / 6.0, 0.5));
  }

  @Model(until = 5_000, warmup = 50)
  static class TwoChains {
    @Source(population = 1, to = "cpu")
    static class Edit extends Entity {}

    @Source(population = 1, to = "cpu")
    static class Build extends Entity {}

    @Queue(discipline = Discipline.PS)
    @Service(entity = Edit.class, dist = "const", mean = 1)
    @Service(entity = Build.class, dist = "exp", mean = 3)
    @Route("think")
    Station<Entity> cpu;

    @Queue(servers = Queue.UNLIMITED)
    @Service(dist = "exp", mean = 2)
    @Route("cpu")
    Station<Entity> think;
  }

  /** By the arrival theorem, each finds the other as it would be alone. */
  @Test
  void twoClosedClassesFollowMeanValueAnalysis() {
    Results results = study(TwoChainsSimulator.experiment());
    agrees(results, "cpu.Edit.sojourn", 1 + 3.0 / 5);
    agrees(results, "cpu.Build.sojourn", 3 * (1 + 1.0 / 3));
  }
}
