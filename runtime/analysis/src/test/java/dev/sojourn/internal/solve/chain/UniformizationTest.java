package dev.sojourn.internal.solve.chain;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.fault.BadInput;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UniformizationTest {
  private static final double[] FIRST = {1};

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12, 0.3, 5, 4000, 1e18})
  void twoStatesFollowTheClosedForm(double time) {
    Chain chain = Chains.of(new double[] {0, 2}, new double[] {3, 0});
    double exact = -0.4 * Math.expm1(-5 * time);
    assertThat(Uniformization.lawAt(chain, FIRST, time)[1]).isWithin(1e-12 * exact).of(exact);
  }

  @Test
  void aCounterIsPoissonFarIntoBothTails() {
    Chain.Builder counter = new Chain.Builder();
    for (int state = 0; state <= 600; state++) {
      counter.add(Math.min(state + 1, 600), 2, 0);
      counter.endRow();
    }
    double[] law = Uniformization.lawAt(counter.build(), FIRST, 50);
    for (int count : new int[] {0, 10, 100, 200, 500}) {
      double exact = PoissonDistribution.of(100).probability(count);
      assertThat(law[count]).isWithin(1e-11 * exact).of(exact);
    }
  }

  @Test
  void aTimeTooFarOffIsRefused() {
    Chain fork = Chains.of(new double[] {0, 1, 1}, new double[3], new double[3]);
    BadInput refusal = assertThrows(BadInput.class, () -> Uniformization.lawAt(fork, FIRST, 1e14));
    assertThat(refusal).hasMessageThat().contains("earlier time");
  }
}
