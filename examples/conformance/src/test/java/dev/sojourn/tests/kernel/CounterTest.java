package dev.sojourn.tests.kernel;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;

class CounterTest {
  @Model(until = 10, warmup = 4, replications = 1)
  static class Metronome {
    @Param int amount = 3;
    Counter beats;
    Counter[] byParity = new Counter[2];

    @Source(dist = "const", mean = 1)
    void beat(Sim sim) {
      beats.add(sim.now() <= 4 ? 1000 : amount);
      byParity[(int) sim.now() % 2].add((long) sim.now());
    }
  }

  @Model(until = 50_000)
  static class Lamp {
    @State boolean lit;
    Counter lightings;

    @Source(dist = "exp", rate = 3)
    void toggle() {
      lit = !lit;
      lightings.add(lit ? 2 : 0);
    }
  }

  @Test
  void leavesOutTheWarmUp() {
    Results results = MetronomeSimulator.experiment().run();
    assertThat(results.mean("beats.count")).isEqualTo(18);
    assertThat(results.mean("beats.rate")).isEqualTo(3);
    assertThat(results.mean("byParity[0].count")).isEqualTo(6 + 8 + 10);
    assertThat(results.mean("byParity[1].count")).isEqualTo(5 + 7 + 9);
  }

  @Test
  void refusesToGoDown() {
    Experiment experiment = MetronomeSimulator.experiment().set("amount", -1);
    assertThat(assertThrows(ModelException.class, experiment::run))
        .hasMessageThat()
        .contains("beats.add was given -1");
  }

  @Test
  void isSolvedAndBatched() {
    assertThat(LampSimulator.experiment().solve().mean("lightings.rate")).isWithin(1e-12).of(3);
    Estimate batched =
        LampSimulator.experiment()
            .method(Method.BATCH)
            .confidence(0.999)
            .run()
            .estimate("lightings.rate");
    assertThat(batched.mean()).isWithin(batched.halfWidth()).of(3);
  }
}
