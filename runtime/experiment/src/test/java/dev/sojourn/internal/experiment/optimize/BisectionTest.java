package dev.sojourn.internal.experiment.optimize;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.internal.experiment.optimize.Synthetic.of;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BisectionTest {
  /** Erlang C: the share answered in 20 s, when a call takes 180 s. */
  private static double prompt(double load, double agents) {
    double blocking = 1;
    for (int k = 1; k <= agents; k++) {
      blocking = load * blocking / (k + load * blocking);
    }
    double waits = blocking / (1 - load / agents * (1 - blocking));
    return agents <= load ? 0 : 1 - waits * Math.exp(-(agents - load) / 9);
  }

  @ParameterizedTest
  @CsvSource({"10, 14, 0.88835, 0.79559", "100, 107, 0.82380, 0.77113"})
  void theLeastAgentsAreFoundBesideANearMiss(double load, int least, double meets, double misses) {
    assertThat(prompt(load, least)).isWithin(1e-5).of(meets);
    assertThat(prompt(load, least - 1)).isWithin(1e-5).of(misses);
    Synthetic centre =
        new Synthetic((x, common, own) -> of(prompt(load, x[0]) + 0.02 * common.nextGaussian()))
            .over("agents", "1:200:1")
            .minimize("agents")
            .limit(0.8, false);
    for (int seed = 1; seed <= 20; seed++) {
      Decision decision = centre.decide(seed);
      assertThat(centre.values(decision.best().design)).isEqualTo(of(least));
      assertThat(centre.values(decision.neighbour().design)).isEqualTo(of(least - 1));
      assertThat(centre.sampling.designs()).isAtMost(16);
    }
  }

  @Test
  void theGreatestRealNumberIsFoundWithinTheTolerance() {
    Synthetic load =
        new Synthetic(
                (x, common, own) -> of(x[0] / (1 - x[0]) * (1 + 0.02 * common.nextGaussian())))
            .over("rho", "0.01:0.99")
            .minimize("-rho")
            .limit(4, true);
    double best = load.best(1)[0];
    assertThat(best).isAtMost(0.8);
    assertThat(best).isAtLeast(0.79);
  }

  @Test
  void aNarrowWindowThatDoublingJumpsOverIsStillFound() {
    Synthetic window =
        new Synthetic(
                (x, common, own) ->
                    of(x[0] + 0.1 * own.nextGaussian(), x[0] + 0.1 * own.nextGaussian()))
            .over("a", "1:60:1")
            .minimize("a")
            .limit(20.5, false)
            .limit(22.5, true);
    Decision decision = window.decide(1);
    assertThat(window.values(decision.best().design)).isEqualTo(of(21));
    assertThat(decision.warnings().get(0)).contains("bisection could not be trusted");
  }

  @ParameterizedTest
  @CsvSource({"32, 32, 20", "21, 31, 20", "18, 20, 21", "1, 12, 20", "25, 60, 20"})
  void valuesThatFailToRunHideNothing(int from, int to, int least) {
    Synthetic problem =
        new Synthetic(
                (x, common, own) -> {
                  if (x[0] >= from && x[0] <= to) {
                    throw new IllegalStateException("broken");
                  }
                  return of(x[0] + 0.1 * own.nextGaussian());
                })
            .over("a", "1:60:1")
            .minimize("a")
            .limit(19.5, false);
    assertThat(problem.best(1)).isEqualTo(of(least));
  }

  @Test
  void aLimitThatNothingMeetsGivesNoDesign() {
    Synthetic problem =
        new Synthetic((x, common, own) -> of(x[0] + own.nextGaussian()))
            .over("a", "1:60:1")
            .minimize("a")
            .limit(100, false);
    assertThat(problem.decide(1).best()).isNull();
  }
}
