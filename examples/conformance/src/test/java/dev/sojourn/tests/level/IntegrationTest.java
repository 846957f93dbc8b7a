package dev.sojourn.tests.level;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;

class IntegrationTest {
  @Model(until = 2, replications = 1)
  static class Decay {
    @Param double k = 1;

    @Level(rate = "decay")
    double x = 1;

    double decay() {
      return -k * x;
    }

    @Metric
    double last() {
      return x;
    }
  }

  @Test
  void followsAnExponentialWithOrWithoutAStep() {
    for (Experiment run :
        new Experiment[] {
          DecaySimulator.experiment(),
          DecaySimulator.experiment().step(0.5),
          DecaySimulator.experiment().step(0.5).mode(Mode.STEP)
        }) {
      Results results = run.run();
      assertThat(results.mean("last")).isWithin(1e-8).of(Math.exp(-2));
      assertThat(results.mean("x")).isWithin(1e-8).of((1 - Math.exp(-2)) / 2);
      assertThat(results.point().events()).isEqualTo(0);
      assertThat(results.warnings()).isEmpty();
    }
  }

  @Test
  void aStepTooLongForTheDynamicsIsSubdivided() {
    Results results = DecaySimulator.experiment().set("k", 1000).step(1).run();
    assertThat(results.mean("x")).isWithin(1e-9).of(1 / 2000.0);
  }

  @Test
  void eulerIsTheTextbookRecurrence() {
    Results results = DecaySimulator.experiment().set("x.integrator", "euler").step(0.1).run();
    assertThat(results.mean("last")).isWithin(1e-14).of(Math.pow(0.9, 20));
  }

  @Test
  void eulerNeedsAStep() {
    Experiment run = DecaySimulator.experiment().set("x.integrator", Integrator.EULER);
    assertThat(assertThrows(InputException.class, run::run)).hasMessageThat().contains("--step");
  }

  @Test
  void aWarmUpWithinAStepSplitsTheAreaAndChangesNoDigit() {
    Results whole = DecaySimulator.experiment().step(0.5).run();
    Results late = DecaySimulator.experiment().step(0.5).warmup(0.777).run();
    assertThat(late.mean("x")).isWithin(1e-8).of((Math.exp(-0.777) - Math.exp(-2)) / 1.223);
    assertThat(late.mean("last")).isEqualTo(whole.mean("last"));
  }

  @Model(until = 10, replications = 1)
  static class Chain {
    @Param int length = 3;

    @Level(rate = "flow")
    double[] tank;

    @OnStart
    void fill() {
      tank = new double[length];
      tank[0] = 1;
    }

    double flow(int i) {
      return (i == 0 ? 0 : tank[i - 1]) - tank[i];
    }

    @Metric
    double last() {
      return tank[length - 1];
    }
  }

  @Test
  void anArraySizedAtTheStartIsIntegratedAsOneSystem() {
    Results results = ChainSimulator.experiment().set("length", 5).run();
    assertThat(results.mean("last")).isWithin(1e-8).of(Math.exp(-10) * 1e4 / 24);
    assertThat(results.mean("tank[0]")).isWithin(1e-8).of((1 - Math.exp(-10)) / 10);
  }

  static class Ramp {
    @Level(rate = "slope", max = 4)
    double height;

    double slope(int copy) {
      return copy + 1;
    }
  }

  @Model(until = 4, replications = 1)
  static class Ramps {
    @Part(copies = 2)
    Ramp[] ramp;

    @Level(rate = "wave")
    double sine;

    double wave(Sim sim) {
      return Math.cos(sim.now());
    }
  }

  @Test
  void partsHaveLevelsAndRatesMayReadTheClock() {
    Results results = RampsSimulator.experiment().run();
    assertThat(results.mean("ramp[0].height")).isWithin(1e-9).of(2);
    assertThat(results.mean("ramp[1].height")).isWithin(1e-9).of(3);
    assertThat(results.mean("sine")).isWithin(1e-8).of((1 - Math.cos(4)) / 4);
  }

  @Model(until = 10, replications = 1)
  static class Dam {
    double inflow = 3;

    @Level(rate = "net", min = 0, max = 6)
    double water;

    @Level(rate = "spill")
    double spilt;

    double net() {
      return inflow - 1;
    }

    double spill() {
      return water >= 6 ? Math.max(0, net()) : 0;
    }

    @Source(dist = "const", mean = 5, limit = 1)
    void drought() {
      inflow = -1;
    }

    @Source(dist = "const", mean = 9, limit = 1)
    void flood() {
      water += 100;
    }

    @Metric
    double lost() {
      return spilt;
    }
  }

  @Test
  void boundsHoldAgainstRatesAndJumps() {
    for (Mode mode : Mode.values()) {
      Results results = DamSimulator.experiment().step(1).mode(mode).run();
      assertThat(results.mean("water")).isWithin(1e-12).of((9 + 12 + 9 + 0 + 5) / 10.0);
      assertThat(results.mean("lost")).isWithin(1e-12).of(4);
    }
  }

  @Test
  void boundsAreParametersAndTheStartMustRespectThem() {
    Experiment run = DamSimulator.experiment().set("water.min", 1);
    assertThat(assertThrows(InputException.class, run::run))
        .hasMessageThat()
        .contains("water starts at 0, beyond water.min (1)");
  }

  @Model(until = 10, replications = 1)
  static class Sliding {
    @Level(rate = "net")
    double x = 1;

    double net() {
      return 0.9 - (x > 0 ? 1.9 : 0);
    }
  }

  @Test
  void aRateThatPushesBackFromBothSidesHoldsTheLevel() {
    assertThat(SlidingSimulator.experiment().set("x.min", 0).run().mean("x"))
        .isWithin(1e-12)
        .of(0.05);
    assertThat(SlidingSimulator.experiment().step(0.001).run().mean("x")).isWithin(1e-3).of(0.05);
  }

  @Model(until = 5, replications = 1)
  static class Faulty {
    @Param int fault;

    @Level(rate = "follow")
    double bystander;

    @Level(rate = "grow")
    double culprit = 1;

    double follow() {
      return Math.signum(culprit);
    }

    double grow() {
      return fault == 0 ? culprit * culprit : fault == 1 ? -1 + 0 * Math.sqrt(culprit) : 0;
    }

    @Source(dist = "const", mean = 3)
    void spoil() {
      culprit = Double.NaN;
    }
  }

  @Test
  void aBlowUpOrNaNStopsTheRunAndNamesTheLevel() {
    assertThat(failure(0)).containsMatch("(?s)level culprit blew up.*at time (1|0.999)");
    assertThat(failure(1)).containsMatch("(?s)level culprit became NaN.*at time (1|0.999)");
    assertThat(failure(2))
        .containsMatch("(?s)level culprit was set to NaN.*time 3, in event spoil");
  }

  @Test
  void aFaultBeyondTheHorizonIsNoFault() {
    Results results = FaultySimulator.experiment().until(0.9).step(5).run();
    assertThat(results.mean("culprit")).isWithin(1e-6).of(Math.log(10) / 0.9);
  }

  @Test
  void levelsAloneDoNotProlongARunWithoutAHorizon() {
    Results results = DecaySimulator.experiment().until(Double.POSITIVE_INFINITY).run();
    assertThat(results.warnings().toString()).contains("ends at once");
  }

  private static String failure(int fault) {
    return assertThrows(ModelException.class, FaultySimulator.experiment().set("fault", fault)::run)
        .getMessage();
  }
}
