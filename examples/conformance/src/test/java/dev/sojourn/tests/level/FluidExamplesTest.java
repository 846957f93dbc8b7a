package dev.sojourn.tests.level;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Range;
import dev.sojourn.*;
import dev.sojourn.examples.fluid.OnOffBufferSimulator;
import dev.sojourn.examples.fluid.VegasSimulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FluidExamplesTest {
  @Test
  void theOnOffBufferMeetsItsClosedForm() {
    Results results = OnOffBufferSimulator.experiment().confidence(0.999).replications(20).run();
    Estimate buffer = results.estimate("buffer");
    assertThat(results.mean("theory")).isWithin(1e-12).of(4.0 / 3);
    assertThat(buffer.mean()).isWithin(buffer.halfWidth()).of(4.0 / 3);
    assertThat(buffer.halfWidth()).isLessThan(0.15);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8})
  void vegasSettlesOnAFullLink(int n) {
    Results results = VegasSimulator.experiment().set("connections", n).run();
    assertThat(results.mean("backlog")).isIn(Range.closed(2.0 * n - 1e-3, 4.0 * n + 1e-3));
    assertThat(results.mean("throughput")).isWithin(1e-3).of(1000);
    assertThat(results.mean("backOff.count")).isEqualTo(0);
  }

  @Test
  void vegasIsFairWhenBetaNearsAlpha() {
    Results results = VegasSimulator.experiment().set("beta", 2.02).run();
    assertThat(results.mean("fairness")).isAtLeast(2 / 2.02 - 1e-3);
  }

  @Test
  void vegasSawToothsInASmallBuffer() {
    Results results = VegasSimulator.experiment().set("buffer", 3).run();
    assertThat(results.mean("backOff.count")).isAtLeast(10);
    assertThat(results.mean("throughput")).isLessThan(900);
  }
}
