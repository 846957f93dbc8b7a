package dev.sojourn.internal.solve.chain;

import static com.google.common.truth.Truth.assertThat;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PastCouplingTest {
  static Stream<Chain> chains() {
    return Stream.of(
        Chains.grid(4, 0.7, 1.2),
        Chains.random(1, 12, 1),
        // Copies run forwards meet only in the first state, so that would fail here.
        Chains.of(new double[] {0, 1}, new double[] {2, 0}),
        Chains.of(new double[] {0, 1, 0}, new double[] {0, 0, 1}, new double[] {1, 0, 0}));
  }

  @ParameterizedTest
  @MethodSource("chains")
  void samplesHaveTheStationaryLaw(Chain chain) {
    PastCoupling coupling = new PastCoupling(chain, new ClosedClasses(chain).states(0));
    SplittableRandom random = new SplittableRandom(1);
    long[] counts = new long[chain.size()];
    for (int i = 0; i < 10_000; i++) {
      counts[coupling.sample(random::nextLong)]++;
    }
    double[] law = Chains.solve(chain).law();
    assertThat(ChiSquareTest.withDefaults().test(law, counts).getPValue()).isGreaterThan(0.001);
  }
}
