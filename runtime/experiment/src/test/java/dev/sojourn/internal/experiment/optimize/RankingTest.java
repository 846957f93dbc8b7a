package dev.sojourn.internal.experiment.optimize;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.internal.experiment.optimize.Synthetic.of;

import dev.sojourn.internal.experiment.optimize.FeasibilityCheck.Feasibility;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankingTest {
  private static final double DELTA = 1 / Math.sqrt(20);

  @ParameterizedTest
  @CsvSource({"2, 5.2112", "5, 9.0151", "10, 11.5115"})
  void theConstantIsKimAndNelsons(int designs, double hSquared) {
    assertThat(KimNelson.hSquared(0.05 / (designs - 1), 20)).isWithin(1e-4).of(hSquared);
  }

  /** With no screens it is the published procedure, whose cost is known. */
  @ParameterizedTest
  @CsvSource({"0, 1497", "0.5, 762"})
  void theLeaderOfTenIsFoundAtTheKnownCost(double correlation, double observations) {
    Synthetic normals =
        new Synthetic(
                (x, common, own) ->
                    of(
                        (x[0] == 6 ? 0 : DELTA)
                            + Math.sqrt(correlation) * common.nextGaussian()
                            + Math.sqrt(1 - correlation) * own.nextGaussian()))
            .over("system", "0:9:1")
            .tolerance(DELTA);
    int trials = 100;
    int right = 0;
    double used = 0;
    for (int seed = 1; seed <= trials; seed++) {
      Sampling sampling = normals.start(seed);
      Decision decision = new Ranking(sampling, sampling.space.all(10), 0.05, 0).decide();
      right += decision.best().design.at(0) == 6 ? 1 : 0;
      used += decision.contenders().stream().mapToInt(each -> each.runs).sum();
    }
    // The chance of being right is 0.966, so fewer than 91 has a chance of 1 in 500.
    assertThat(right).isAtLeast(91);
    assertThat(used / trials).isWithin(0.08 * observations).of(observations);
  }

  @Test
  void aLimitThatIsKeptByTheMarginIsAcceptedAtTheKnownCost() {
    Synthetic normal =
        new Synthetic((x, common, own) -> of(5 - DELTA + own.nextGaussian()))
            .over("a", "1")
            .minimize("a")
            .limit(5 + DELTA, true);
    double[] tally = check(normal, 2 * DELTA, 2000, Feasibility.MET);
    assertThat(tally[0]).isWithin(0.015).of(0.959);
    assertThat(tally[1]).isWithin(2).of(36.7);
  }

  /** Two thirds of the first stages are all zeros, which have no variance. */
  @Test
  void aFirstStageOfZerosProvesNothing() {
    Synthetic rare =
        new Synthetic((x, common, own) -> of(own.nextDouble() < 0.02 ? 1 : 0))
            .over("a", "1")
            .minimize("a")
            .limit(0.02, true);
    assertThat(check(rare, 0.01, 150, Feasibility.MISSED)[0]).isAtLeast(0.9);
  }

  /** The share of right verdicts, and the mean of the observations that they took. */
  private static double[] check(Synthetic problem, double margin, int trials, Feasibility truth) {
    double[] tally = new double[2];
    Design only = new Design(0);
    for (int seed = 1; seed <= trials; seed++) {
      Sampling sampling = problem.start(seed);
      Evidence evidence = sampling.evidence(SeedSet.RANKING, only);
      FeasibilityCheck check =
          new FeasibilityCheck(
              evidence, sampling.criteria.limits().get(0), margin, 0.05, new Screen(0));
      int runs = 0;
      while (check.feasibility() == Feasibility.OPEN) {
        if (!evidence.has(++runs)) {
          sampling.observe(SeedSet.RANKING, List.of(only), 2 * runs);
        }
        check.step(runs);
      }
      tally[0] += check.feasibility() == truth ? 1.0 / trials : 0;
      tally[1] += (double) runs / trials;
    }
    return tally;
  }

  /** Runs of 1 in 2 and of 1 in 98 have a ratio of 0.02, and a mean ratio of 0.26. */
  @Test
  void aRatioIsJudgedByItsTotals() {
    Evidence evidence = new Evidence();
    MetricLimit limit = MetricLimit.plain("loss<=0.1", "loss", 0.1, true, 0);
    FeasibilityCheck check = new FeasibilityCheck(evidence, limit, 0.01, 0.05, new Screen(0));
    for (int run = 1; check.feasibility() == Feasibility.OPEN; run++) {
      evidence.add(of(1, run % 2 == 0 ? 2 : 98));
      check.step(run);
    }
    assertThat(check.feasibility()).isEqualTo(Feasibility.MET);
  }

  @Test
  void aCheapDesignThatNarrowlyMissesPutsNoOtherOut() {
    Synthetic problem =
        new Synthetic(
                (x, common, own) ->
                    of(
                        10 * x[0] + own.nextGaussian(),
                        (x[0] == 1 ? 1.02 : 0.5) + 0.1 * own.nextGaussian()))
            .over("a", "1,2,3")
            .limit(1, true);
    for (int seed = 1; seed <= 10; seed++) {
      assertThat(problem.best(seed)).isEqualTo(of(2));
    }
  }

  @Test
  void ofEqualDesignsTheFirstIsTaken() {
    Synthetic alike =
        new Synthetic((x, common, own) -> of(5 + common.nextGaussian())).over("a", "1:4:1");
    assertThat(alike.best(1)).isEqualTo(of(1));
    assertThat(alike.sampling.runs()).isEqualTo(4 * 20);
  }

  @Test
  void aFarAndNoisyDesignIsScreenedOutAtOnce() {
    Synthetic problem =
        new Synthetic((x, common, own) -> of(x[0] * (1 + 0.1 * own.nextGaussian())))
            .over("a", "1,1000");
    assertThat(problem.best(1)).isEqualTo(of(1));
    assertThat(problem.sampling.runs()).isAtMost(40);
  }

  @Test
  void thoseThatALateFailureHadPutOutComeBack() {
    int[] calls = {0};
    Synthetic problem =
        new Synthetic(
                (x, common, own) -> {
                  if (x[0] == 1 && ++calls[0] > 15) {
                    throw new IllegalStateException("late");
                  }
                  return of(10 * x[0] + own.nextGaussian());
                })
            .over("a", "1,2,3");
    assertThat(problem.best(1)).isEqualTo(of(2));
    assertThat(problem.sampling.setbacks().keySet()).containsExactly(new Design(0));
  }
}
