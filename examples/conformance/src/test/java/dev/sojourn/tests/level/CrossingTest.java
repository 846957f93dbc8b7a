package dev.sojourn.tests.level;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;

class CrossingTest {
  @Model(until = 10, replications = 1)
  static class Thermostat {
    @State boolean heating = true;
    Tally offAt;

    @Level(rate = "warming")
    double heat;

    double warming() {
      return (heating ? 4 : 0) - heat;
    }

    @OnThreshold(value = "heat", above = 3)
    void off(Sim sim) {
      heating = false;
      offAt.add(sim.now());
    }

    @OnThreshold(value = "heat", below = 1)
    void on() {
      heating = true;
    }
  }

  @Test
  void thresholdsFireAtTheCrossingAndNotForTheStartingState() {
    Results results = ThermostatSimulator.experiment().step(1).run();
    assertThat(results.mean("off.count")).isEqualTo(4);
    assertThat(results.mean("on.count")).isEqualTo(4);
    assertThat(results.mean("offAt")).isWithin(1e-7).of(Math.log(4) + 3 * Math.log(3));
    assertThat(results.point().events()).isEqualTo(8);
  }

  @Test
  void aThresholdIsAParameter() {
    Results results = ThermostatSimulator.experiment().until(1).set("off.above", 2).run();
    assertThat(results.mean("offAt")).isWithin(1e-8).of(Math.log(2));
  }

  @Test
  void inStepModeAThresholdFiresAtTheEndOfItsStep() {
    Results results = ThermostatSimulator.experiment().until(2).step(0.1).mode(Mode.STEP).run();
    assertThat(results.mean("offAt")).isEqualTo(1.4);
  }

  @Model(until = 3, replications = 1)
  static class Race {
    double order;

    @Level(rate = "pace")
    double[] runner = new double[3];

    double pace(int i) {
      return i == 0 ? 0 : i;
    }

    @OnThreshold(value = "runner", above = 1.5)
    void finish(int i) {
      order = 10 * order + i + 1;
    }

    @Source(dist = "const", mean = 2.5)
    void shortCut() {
      runner[0] = 2;
    }

    @Metric
    double result() {
      return order;
    }
  }

  @Test
  void eachElementCrossesInItsTurnByFlowOrByJump() {
    assertThat(RaceSimulator.experiment().run().mean("result")).isEqualTo(321);
    assertThat(RaceSimulator.experiment().step(3).mode(Mode.STEP).run().mean("result"))
        .isEqualTo(321);
  }

  @Model(until = 2.99, step = 1, replications = 1)
  static class Ball {
    @Level(rate = "speed")
    double height = 1;

    @Level(rate = "gravity")
    double velocity;

    double speed() {
      return velocity;
    }

    double gravity() {
      return -2;
    }

    @OnThreshold(value = "height", below = 0)
    void bounce() {
      velocity *= -0.5;
    }
  }

  @Test
  void bouncesShorterThanTheStepAreAllFound() {
    // Bounce n is at 3 - 4 / 2^n.
    assertThat(BallSimulator.experiment().run().mean("bounce.count")).isEqualTo(8);
  }

  @Model(until = 10, replications = 1)
  static class Guarded {
    Tally firedAt;

    @Level(rate = "wave")
    double x;

    double wave(Sim sim) {
      return Math.cos(sim.now());
    }

    boolean high() {
      return x > 0.5;
    }

    @Source(dist = "const", mean = 1.5, when = "high")
    void fire(Sim sim) {
      firedAt.add(sim.now());
    }
  }

  @Test
  void aGuardStartsAndLosesItsResidualAtTheCrossings() {
    Results results = GuardedSimulator.experiment().run();
    assertThat(results.mean("fire.count")).isEqualTo(2);
    assertThat(results.mean("firedAt")).isWithin(1e-7).of(Math.PI / 6 + 1.5 + Math.PI);
  }

  @Model(until = 10, replications = 1)
  static class Accelerating {
    @Param double slope = 2;
    Tally firedAt;

    @Level(rate = "rise", min = 0)
    double x;

    double rise() {
      return slope;
    }

    double speed() {
      return x;
    }

    @Source(dist = "const", mean = 2, speed = "speed")
    void fire(Sim sim) {
      firedAt.add(sim.now());
    }
  }

  @Test
  void aResidualRunsDownByTheIntegralOfItsSpeed() {
    Results results = AcceleratingSimulator.experiment().until(2.5).step(1).run();
    assertThat(results.mean("fire.count")).isEqualTo(3);
    assertThat(results.mean("firedAt")).isWithin(1e-10).of((Math.sqrt(2) + 2 + Math.sqrt(6)) / 3);
  }

  @Test
  void inStepModeNoWorkIsLostEither() {
    Results results = AcceleratingSimulator.experiment().until(9).step(1).mode(Mode.STEP).run();
    assertThat(results.mean("fire.count")).isEqualTo(40);
  }

  @Model(until = 3, replications = 2000)
  static class Fading {
    @Level(rate = "decay")
    double intensity = 4;

    double decay() {
      return -intensity;
    }

    double speed() {
      return intensity;
    }

    @Source(dist = "exp", rate = 1, speed = "speed")
    void shock() {}
  }

  @Test
  void aLevelGivesAPoissonProcessItsIntensity() {
    Estimate count =
        FadingSimulator.experiment().step(1).confidence(0.999).run().estimate("shock.count");
    assertThat(count.mean()).isWithin(count.halfWidth()).of(4 * (1 - Math.exp(-3)));
  }

  @Model(until = 10, replications = 1)
  static class Awaited {
    Tally wokeAt;

    @Level(rate = "rise")
    double x;

    double rise() {
      return 0.3;
    }

    @Source(dist = "const", mean = 1, limit = 1)
    class Watcher extends Entity {
      @Lifecycle
      void watch(Sim sim) {
        sim.waitUntil(() -> x >= 1);
        wokeAt.add(now());
      }
    }
  }

  @Test
  void aProcessWakesAtTheCrossing() {
    assertThat(AwaitedSimulator.experiment().step(1).run().mean("wokeAt"))
        .isWithin(1e-12)
        .of(1 / 0.3);
  }

  @Model(until = 10, step = 0.01, replications = 1)
  static class Chatter {
    boolean rising = true;

    @Level(rate = "slope")
    double x;

    double slope() {
      return rising ? 1 : -1;
    }

    boolean wrongWay() {
      return rising == x > 1;
    }

    @OnThreshold("wrongWay")
    void turn() {
      rising = !rising;
    }
  }

  @Test
  void endlessSwitchingAtOneValueIsReportedAndTimeStillPasses() {
    Results results = ChatterSimulator.experiment().run();
    assertThat(results.warnings().toString()).contains("turn switches back and forth");
    assertThat(results.mean("x")).isWithin(0.01).of(0.95);
  }
}
