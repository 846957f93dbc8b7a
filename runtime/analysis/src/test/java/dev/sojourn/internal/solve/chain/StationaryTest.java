package dev.sojourn.internal.solve.chain;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.fault.BadInput;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StationaryTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.5, 1, 2, 1e9})
  void aLongLineKeepsItsTinyProbabilities(double load) {
    double[] law = Chains.solve(Chains.grid(20_000, load)).law();
    double[] exact = Chains.gridLaw(20_000, load);
    for (int i = 0; i < law.length; i++) {
      assertThat(law[i]).isWithin(1e-11 * exact[i] + 1e-240).of(exact[i]);
    }
  }

  @Test
  void aPlaneIsEliminated() {
    Stationary solved = Chains.solve(Chains.grid(120, 0.2, 1.5));
    assertThat(solved.method()).isEqualTo("elimination");
    assertThat(Vectors.gap(solved.law(), Chains.gridLaw(120, 0.2, 1.5))).isLessThan(1e-12);
  }

  @Test
  void manyDimensionsAreIterated() {
    double[] loads = {0.01, 0.5, 1, 3, 0.9, 0.7, 0.2};
    Stationary solved = Chains.solve(Chains.grid(4, loads));
    assertThat(solved.method()).isEqualTo("iteration");
    assertThat(Vectors.gap(solved.law(), Chains.gridLaw(4, loads))).isLessThan(1e-10);
  }

  @Test
  void randomStiffChainsAreBalanced() {
    for (int seed = 0; seed < 200; seed++) {
      Chain chain = Chains.random(seed, 2 + seed, seed % 40);
      double[] law = Chains.solve(chain).law();
      assertThat(Arrays.stream(law).sum()).isWithin(1e-13).of(1);
      assertThat(Chains.imbalance(chain, law)).isLessThan(1e-13);
    }
  }

  @Test
  void iterationAgreesWithElimination() {
    for (int seed = 0; seed < 40; seed++) {
      Chain chain = Chains.random(seed, 2 + 5 * seed, 2);
      double[] law = new Relaxation(chain, chain.reversed()).solve(1e8).orElseThrow();
      assertThat(Vectors.gap(law, Chains.solve(chain).law())).isLessThan(1e-9);
    }
  }

  @Test
  void iterationIsNotFooledByHalvesThatBarelyTouch() {
    Chain chain =
        Chains.of(
            new double[] {0, 1, 0, 0},
            new double[] {1, 0, 1e-20, 0},
            new double[] {0, 3e-20, 0, 1},
            new double[] {0, 0, 1, 0});
    assertThat(new Relaxation(chain, chain.reversed()).solve(1e6)).isEmpty();
    assertThat(Chains.solve(chain).law()[0]).isWithin(1e-15).of(0.375);
  }

  @Test
  void aStateThatAllOthersReachCausesNoFill() {
    Chain.Builder resets = new Chain.Builder();
    for (int state = 0; state < 50_000; state++) {
      resets.add(Math.min(state + 1, 49_999), 999, 0);
      resets.add(0, 1, 1);
      resets.endRow();
    }
    Stationary solved = Chains.solve(resets.build());
    assertThat(solved.method()).isEqualTo("elimination");
    assertThat(solved.law()[30_000] / Math.pow(0.999, 30_000)).isWithin(1e-13).of(0.001);
  }

  @Test
  void twoWellsAreSolvedOrRefusedButNeverMisjudged() {
    assertThat(Chains.solve(wells(200)).law()[0]).isWithin(1e-13).of(0.25);
    BadInput refusal = assertThrows(BadInput.class, () -> Chains.solve(wells(3000)));
    assertThat(refusal).hasMessageThat().contains("below 1e-200");
  }

  @Test
  void closedClassesLeaveOutWhatLeadsToThem() {
    Chain chain =
        Chains.of(
            new double[] {0, 1, 0, 0, 0},
            new double[] {1, 0, 1, 1, 0},
            new double[] {0, 0, 0, 0, 1},
            new double[] {0, 0, 0, 0, 0},
            new double[] {0, 0, 3, 0, 0});
    ClosedClasses classes = new ClosedClasses(chain);
    assertThat(classes.count()).isEqualTo(2);
    assertThat(classes.states(0)).isEqualTo(new int[] {2, 4});
    assertThat(classes.states(1)).isEqualTo(new int[] {3});
    assertThat(Chains.solve(chain).law()).usingTolerance(1e-15).containsExactly(0, 0, .75, 0, .25);
  }

  /** A line that drifts from its middle to both ends. */
  private static Chain wells(int half) {
    Chain.Builder chain = new Chain.Builder();
    for (int state = 0; state <= 2 * half; state++) {
      chain.add(Math.max(state - 1, 0), state <= half ? 2 : 1, 0);
      chain.add(Math.min(state + 1, 2 * half), state >= half ? 2 : 1, 1);
      chain.endRow();
    }
    return chain.build();
  }
}
