package dev.sojourn.internal.experiment.optimize;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.internal.experiment.optimize.Synthetic.of;

import dev.sojourn.internal.experiment.result.Optimum;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchTest {
  private static double square(double x) {
    return x * x;
  }

  /** The noise that designs share, and some that they do not. */
  private static double noisy(double value, SplittableRandom common, SplittableRandom own) {
    return value * (1 + 0.02 * common.nextGaussian() + 0.005 * own.nextGaussian());
  }

  private static void assertFinds(
      Synthetic problem, ToDoubleFunction<double[]> cost, double least, Optimum.Strategy how) {
    for (int seed = 1; seed <= 5; seed++) {
      Decision decision = problem.decide(seed);
      assertThat(decision.strategy()).isEqualTo(how);
      assertThat(problem.sampling.hasHalted()).isFalse();
      assertThat(cost.applyAsDouble(problem.values(decision.best().design)))
          .isWithin(0.01 * least)
          .of(least);
    }
  }

  @Test
  void restartsGetPastAFalseOptimum() {
    ToDoubleFunction<double[]> wells =
        x ->
            square(x[0] - 19) / 20
                + Math.min(50 + square(x[1] - 35) / 20, 51.5 + square(x[1] - 80) / 100);
    Synthetic problem =
        new Synthetic((x, common, own) -> of(noisy(wells.applyAsDouble(x), common, own)))
            .over("s", "0:60:1")
            .over("S", "20:120:1");
    assertFinds(problem, wells, 50, Optimum.Strategy.R_SPLINE);
  }

  @Test
  void aFixedTotalIsSharedOutByTransfers() {
    ToDoubleFunction<double[]> cost =
        x -> IntStream.range(0, 6).mapToDouble(i -> square(i + 1) / x[i]).sum();
    Synthetic problem =
        new Synthetic((x, common, own) -> of(noisy(cost.applyAsDouble(x), common, own)));
    "abcdef".chars().forEach(name -> problem.over(Character.toString(name), "1:40:1"));
    problem.atMostZero("a+b+c+d+e+f-42").atMostZero("42-a-b-c-d-e-f");
    // Each gets places in proportion to the root of its weight: 2, 4, ..., 12.
    assertFinds(problem, cost, 10.5, Optimum.Strategy.R_SPLINE);
  }

  @Test
  void theEdgeOfANoisyConstraintIsFollowed() {
    Synthetic problem =
        new Synthetic((x, common, own) -> of(noisy(x[0] * x[1], common, own)))
            .over("a", "1:300:1")
            .over("b", "1:300:1")
            .minimize("4*a+b")
            .limit(9800, false);
    // The least with no margin is 396, at a = 49 and b = 200.
    assertFinds(
        problem, x -> x[0] * x[1] < 9800 ? 0 : 4 * x[0] + x[1], 397, Optimum.Strategy.R_SPLINE);
  }

  @Test
  void theBestServiceRateIsFoundThoughLowOnesFail() {
    ToDoubleFunction<double[]> cost = x -> x[0] + 4 / (x[0] - 1);
    Synthetic problem =
        new Synthetic(
                (x, common, own) -> {
                  if (x[0] <= 1) {
                    throw new IllegalStateException("unstable");
                  }
                  return of(x[0] + 4 / (x[0] - 1) * (1 + 0.1 * common.nextGaussian()));
                })
            .over("mu", "0.1:100");
    assertFinds(problem, cost, 5, Optimum.Strategy.ASTRO_DF);
  }

  @Test
  void severalRealNumbersInAValleyAndAtABound() {
    ToDoubleFunction<double[]> cost =
        x ->
            2
                + square(x[0] - x[1])
                + square(x[0] + x[1] - 6) / 10
                + x[2]
                + square(x[3] - 0.02) * 100;
    Synthetic problem =
        new Synthetic(
                (x, common, own) -> of(cost.applyAsDouble(x) * (1 + 0.02 * common.nextGaussian())))
            .over("a", "-10:10")
            .over("b", "-10:10")
            .over("c", "0:5")
            .over("d", "0:1");
    assertFinds(problem, cost, 2, Optimum.Strategy.ASTRO_DF);
  }

  @Test
  void realAndWholeNumbersTogether() {
    ToDoubleFunction<double[]> cost = x -> 3 + square(x[0] - 7) / 4 + square(x[1] * x[0] - 2.1);
    Synthetic problem =
        new Synthetic(
                (x, common, own) -> of(cost.applyAsDouble(x) * (1 + 0.02 * common.nextGaussian())))
            .over("n", "1:20:1")
            .over("rate", "0:10");
    assertFinds(problem, cost, 3, Optimum.Strategy.R_SPLINE);
  }

  @Test
  void aSmallBudgetIsKeptAndGivesTheBestSoFar() {
    Synthetic problem =
        new Synthetic(
                (x, common, own) ->
                    of(noisy(1 + square(x[0] - 30) + square(x[1] - 60), common, own)))
            .over("a", "0:99:1")
            .over("b", "0:99:1");
    for (int budget : new int[] {1, 7, 60, 200}) {
      Decision decision = new Optimizer(problem.start(1), 0.95, 1).decide(budget);
      assertThat(problem.sampling.runs()).isAtMost(budget);
      assertThat(problem.sampling.hasHalted()).isTrue();
      assertThat(decision.best()).isNotNull();
    }
  }
}
