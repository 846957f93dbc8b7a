package dev.sojourn.tests.random;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Entity;
import dev.sojourn.Experiment;
import dev.sojourn.Model;
import dev.sojourn.Queue;
import dev.sojourn.Results;
import dev.sojourn.Rng;
import dev.sojourn.Service;
import dev.sojourn.Source;
import dev.sojourn.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
  /** Pollaczek-Khinchine at rate 0.5, for work with mean 1 and second moment 1.25. */
  private static final double WAIT = 0.625;

  @Model(until = 4_000, warmup = 100)
  static class SemicircleDesk {
    @Source(dist = "exp", rate = 0.5, to = "desk")
    static class Caller extends Entity {}

    @Queue
    @Service(dist = "semicircle")
    Station<Caller> desk;

    double semicircle(Rng rng) {
      return 1 + rng.rejection(x -> Math.sqrt(1 - x * x), -1, 1, 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xoshiro256++", "mrg32k3a", "L64X128MixRandom", "minstd"})
  void everyKindOfGeneratorAgreesWithTheory(String generator) {
    Results results = desk().generator(generator).run();
    assertThat(results.estimate("desk.wait").contains(WAIT)).isTrue();
    assertThat(results.warnings().stream().anyMatch(warning -> warning.contains("for teaching")))
        .isEqualTo(generator.equals("minstd"));
  }

  @Test
  void inversionDrawsOtherValuesOfTheSameLaws() {
    Results inverted = desk().inversion().run();
    assertThat(inverted.estimate("desk.wait").contains(WAIT)).isTrue();
    assertThat(inverted.mean("desk.wait")).isNotEqualTo(desk().run().mean("desk.wait"));
  }

  @Test
  void aLawSetAtRunTimeReplacesTheMethod() {
    Results results = desk().set("desk.dist", "const(value=1)").replications(20).run();
    assertThat(results.estimate("desk.wait").contains(0.5)).isTrue();
    assertThat(results.estimate("desk.wait").contains(WAIT)).isFalse();
  }

  private static Experiment desk() {
    return SemicircleDeskSimulator.experiment().confidence(0.999);
  }
}
