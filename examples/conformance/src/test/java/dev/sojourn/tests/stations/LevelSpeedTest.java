package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;

/** A station whose speed is a continuous level. */
class LevelSpeedTest {
  @Model(until = 10, step = 0.25, replications = 1)
  static class WarmingUp {
    @Level(rate = "one")
    double heat;

    @Source(population = 2, to = "oven")
    static class Loaf extends Entity {}

    @Service(dist = "const", mean = 3, speed = "pace")
    Station<Loaf> oven;

    double one() {
      return 1;
    }

    double pace() {
      return heat;
    }
  }

  /** By time t the oven has done t * t / 2 of work. */
  @Test
  void aServiceEndsWhenTheIntegralOfTheSpeedReachesIt() {
    Experiment oven = WarmingUpSimulator.experiment();
    assertThat(oven.run().mean("Loaf.lifetime"))
        .isWithin(1e-8)
        .of((Math.sqrt(6) + Math.sqrt(12)) / 2);
    assertThat(oven.set("oven.discipline", "PS").run().mean("Loaf.lifetime"))
        .isWithin(1e-8)
        .of(Math.sqrt(12));
  }
}
