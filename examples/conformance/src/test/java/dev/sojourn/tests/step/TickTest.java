package dev.sojourn.tests.step;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import dev.sojourn.examples.slotted.SlottedBufferSimulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TickTest {
  @Model(until = 1, replications = 1)
  static class Counter {
    int ticks;
    double lastAt;

    @OnTick
    void tick(Sim sim) {
      ticks++;
      lastAt = sim.now();
    }

    @Metric
    double count() {
      return ticks;
    }

    @Metric
    double last() {
      return lastAt;
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void ticksDoNotDrift(Mode mode) {
    double[][] untilAndCount = {{1, 10}, {0.3, 3}, {0.7, 7}, {12_345.6, 123_456}};
    for (double[] row : untilAndCount) {
      Results results = CounterSimulator.experiment().mode(mode).step(0.1).until(row[0]).run();
      assertThat(results.mean("count")).isEqualTo(row[1]);
      assertThat(results.mean("last")).isEqualTo(row[0]);
      assertThat(results.point().events()).isEqualTo((long) row[1]);
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aStepThatEndsBeyondTheHorizonHasNoTick(Mode mode) {
    assertThat(CounterSimulator.experiment().mode(mode).step(0.3).run().mean("last"))
        .isEqualTo(0.9);
  }

  @Test
  void aTickNeedsAStep() {
    assertThat(assertThrows(InputException.class, CounterSimulator.experiment()::run))
        .hasMessageThat()
        .contains("tick is an @OnTick method, but the run has no step");
  }

  @Test
  void ticksAloneDoNotProlongARunWithoutAHorizon() {
    Results results = CounterSimulator.experiment().step(1).until(Double.POSITIVE_INFINITY).run();
    assertThat(results.mean("count")).isEqualTo(0);
    assertThat(results.warnings().toString()).contains("ends at once");
  }

  @Model(until = 3, step = 1, replications = 1)
  static class Interleaved {
    @Param double delay = -1;
    @Param boolean stops;
    double log;

    @OnTick
    void b() {
      log = 10 * log + 2;
    }

    @OnTick
    void a(Sim sim) {
      log = 10 * log + 1;
      if (delay >= 0 && sim.now() == 2) {
        sim.after(delay, () -> log = 10 * log + 9);
      }
      if (stops && sim.now() == 2) {
        sim.stop();
      }
    }

    @Metric
    double history() {
      return log;
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void ticksKeepTheTieRuleAmongThemselvesAndWithOtherEvents(Mode mode) {
    assertThat(history(mode, "delay", -1)).isEqualTo(12_12_12);
    assertThat(history(mode, "b.order", -1)).isEqualTo(21_21_21);
    assertThat(history(mode, "delay", 0)).isEqualTo(12_192_12);
    assertThat(history(mode, "delay", 0.5)).isEqualTo(12_12_912);
    assertThat(history(mode, "delay", 1)).isEqualTo(12_12_912);
    assertThat(history(mode, "stops", true)).isEqualTo(12_1);
  }

  @Test
  void runsOfSlotsGiveTheDigitsOfTheEventByEventLoop() {
    Experiment run = SlottedBufferSimulator.experiment().step(0.1).until(1000).warmup(0.25);
    Results.Point fast = run.replications(1).run().point();
    Results.Point watched = run.listen(event -> {}).run().point();
    assertThat(fast.metrics()).isEqualTo(watched.metrics());
    assertThat(fast.events()).isEqualTo(30_000);
    assertThat(watched.events()).isEqualTo(30_000);
  }

  private static double history(Mode mode, String name, Object value) {
    return InterleavedSimulator.experiment().mode(mode).set(name, value).run().mean("history");
  }

  @Model(until = 30_000, step = 1, replications = 10)
  static class Lottery {
    int place;
    Tally winner;
    Tally middleWins;
    Tally tickPlace;

    @Source(dist = "const", mean = 1, copies = 3)
    void contender(int i) {
      if (place++ == 0) {
        winner.add(i);
        middleWins.add(i == 1 ? 1 : 0);
      }
    }

    @OnTick
    void close() {
      tickPlace.add(place);
      place = 0;
    }
  }

  @Test
  void randomTiesAreFairAndStayWithinTheirClass() {
    assertThat(LotterySimulator.experiment().until(10).run().mean("winner")).isEqualTo(0);
    Results results = LotterySimulator.experiment().randomTies().confidence(0.999).run();
    assertThat(results.estimate("winner").contains(1)).isTrue();
    assertThat(results.estimate("middleWins").contains(1.0 / 3)).isTrue();
    assertThat(results.mean("tickPlace")).isEqualTo(3);
  }
}
