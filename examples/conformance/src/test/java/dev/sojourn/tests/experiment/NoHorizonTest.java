package dev.sojourn.tests.experiment;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.experiment.Models.assertHolds;
import static dev.sojourn.tests.experiment.Models.mm1;

import dev.sojourn.Experiment;
import dev.sojourn.Method;
import dev.sojourn.Model;
import dev.sojourn.Param;
import dev.sojourn.Results;
import dev.sojourn.Sim;
import dev.sojourn.Source;
import dev.sojourn.State;
import dev.sojourn.internal.experiment.Experiments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NoHorizonTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Model
  static class Stopper {
    @Param int last = 500;
    int seen;

    @Source(dist = "const(value=1)")
    void tick(Sim sim) {
      if (++seen == last) {
        sim.stop();
      }
    }
  }

  @Model
  static class Countdown {
    @State int done;

    @Source(dist = "exp", rate = 1, when = "busy")
    void step() {
      done++;
    }

    boolean busy() {
      return done < 3_000_000;
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"REPLICATIONS", "BATCH"})
  void anEndlessModelIsRunToItsSteadyState(Method method) {
    Results.Point point = mm1().until(NONE).method(method).confidence(0.999).run().point();
    assertHolds(point.estimate("server.wait"), 4);
    assertThat(point.estimate("server.wait").relativeError()).isLessThan(0.15);
    assertThat(point.warmup()).isGreaterThan(0);
    assertThat(point.warnings()).isEmpty();
    assertThat(
            mm1()
                .until(point.until())
                .warmup(point.warmup())
                .method(method)
                .confidence(0.999)
                .run()
                .point()
                .metrics())
        .isEqualTo(point.metrics());
  }

  @Test
  void anUnstableModelSaysSo() {
    assertThat(mm1().until(NONE).set("Customer.rate", 1.1).replications(2).run().warnings().get(0))
        .containsMatch("the model is unstable: .*server.size");
  }

  @Test
  void aModelThatStopsItselfIsRunToItsEnd() {
    Results.Point point = StopperSimulator.experiment().run().point();
    assertThat(point.mean("tick.count")).isEqualTo(500);
    assertThat(point.until()).isPositiveInfinity();
  }

  @Test
  void aClosedModelIsPresumedEndless() {
    Results results = impatient(MachineSimulator.experiment().until(NONE).confidence(0.999)).run();
    assertHolds(results.estimate("mode"), 1.25);
    assertThat(results.warnings().toString()).contains("taken never to end");
  }

  @Test
  void aLongRunThatUsesSomethingUpIsNot() {
    assertThat(
            impatient(mm1().until(NONE).replications(1).set("Customer.limit", 50_000))
                .run()
                .mean("server.departures"))
        .isEqualTo(50_000);
    assertThat(impatient(CountdownSimulator.experiment().replications(1)).run().mean("step.count"))
        .isEqualTo(3_000_000);
  }

  private static Experiment impatient(Experiment experiment) {
    ((Experiments) experiment).plan().patience = 10_000;
    return experiment;
  }
}
