package dev.sojourn.internal.random;

import static com.google.common.truth.Truth.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class BatchedSamplerTest {
  private static final Law LAW =
      Laws.parse("lognormal(mu=1, sigma=2)", name -> OptionalDouble.empty());

  @Test
  void batchesHoldTheValuesOfSingleDraws() {
    Sampler batched = LAW.sampler(Xoshiro.of(1, 0, 7));
    Xoshiro twin = Xoshiro.of(1, 0, 7);
    for (int i = 0; i < 200; i++) {
      double single = Math.exp(1 + 2 * twin.normal());
      assertThat(batched.next()).isWithin(2 * Math.ulp(single)).of(single);
    }
  }

  @Test
  void valuesDrawnBeforeAReseedAreDropped() {
    assertThat(firstAfterReseed(1)).isEqualTo(firstAfterReseed(1));
    assertThat(firstAfterReseed(1)).isNotEqualTo(firstAfterReseed(2));
  }

  private static double firstAfterReseed(long number) {
    Xoshiro stream = Xoshiro.of(1, 0, 7);
    Sampler sampler = LAW.sampler(stream);
    for (int i = 0; i < 40; i++) {
      sampler.next();
    }
    stream.reseed(number);
    return sampler.next();
  }
}
