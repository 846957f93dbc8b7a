package dev.sojourn.internal.experiment.stats;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Estimate;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class EstimatorsTest {
  private static final double[] THIRTY = {
    0.066524, 1.052449, 1.233736, 0.197161, 0.023002, 0.564409, 1.943335, 0.648561, 0.761048,
        0.130256,
    1.079867, 0.742315, 0.724162, 1.542741, 0.206498, 1.38573, 4.341059, 0.478882, 0.207289,
        0.638751,
    1.066117, 0.916407, 1.04683, 0.837411, 0.859991, 1.572843, 0.067779, 0.134131, 0.274906,
        0.169894
  };

  private final Student student = new Student(0.95);

  @Test
  void thirtyReplicationsGiveThePublishedInterval() {
    Ratio mean = new Ratio();
    Arrays.stream(THIRTY).forEach(value -> mean.add(value, 1));
    Estimate estimate = mean.estimate(student);
    assertThat(estimate.mean()).isWithin(5e-6).of(0.83047);
    assertThat(mean.standardError() * Math.sqrt(30)).isWithin(5e-6).of(0.83704);
    assertThat(estimate.halfWidth()).isWithin(5e-6).of(0.31256);
    assertThat(estimate.relativeError()).isWithin(5e-4).of(0.376);
    double normal = student.critical(100_000_000) * mean.standardError();
    assertThat(normal).isWithin(5e-6).of(0.29953);
    assertThat(normal / estimate.mean()).isWithin(5e-4).of(0.361);
  }

  @Test
  void aRatioIsOfTheSumsAndNotTheMeanOfRatios() {
    Ratio ratio = new Ratio();
    ratio.add(1, 0);
    ratio.add(0, 0);
    ratio.add(1, 2);
    ratio.add(2, 18);
    assertThat(ratio.n()).isEqualTo(3);
    assertThat(ratio.value()).isWithin(1e-12).of(0.2);
    // The residuals are 1, 0.6 and -1.6.
    assertThat(ratio.standardError()).isWithin(1e-12).of(Math.sqrt(3.92 / 2 * 3) / 20);
  }

  @Test
  void aDifferenceOfMeansIsThePairedInterval() {
    Difference difference = new Difference();
    Ratio paired = new Ratio();
    for (int i = 0; i < 15; i++) {
      difference.add(THIRTY[i], 1, THIRTY[15 + i], 1);
      paired.add(THIRTY[i] - THIRTY[15 + i], 1);
    }
    assertThat(difference.value()).isWithin(1e-12).of(paired.value());
    assertThat(difference.standardError()).isWithin(1e-12).of(paired.standardError());
  }

  @Test
  void aDifferenceOfRatiosFollowsTheDeltaMethod() {
    double[] sums = new double[4];
    Difference difference = new Difference();
    for (int i = 0; i < 28; i += 4) {
      difference.add(THIRTY[i], THIRTY[i + 1], THIRTY[i + 2], THIRTY[i + 3]);
      for (int j = 0; j < 4; j++) {
        sums[j] += THIRTY[i + j];
      }
    }
    Ratio linear = new Ratio();
    for (int i = 0; i < 28; i += 4) {
      double one = (THIRTY[i] - sums[0] / sums[1] * THIRTY[i + 1]) / sums[1];
      double base = (THIRTY[i + 2] - sums[2] / sums[3] * THIRTY[i + 3]) / sums[3];
      linear.add(7 * (one - base), 1);
    }
    assertThat(difference.value()).isWithin(1e-12).of(sums[0] / sums[1] - sums[2] / sums[3]);
    assertThat(difference.standardError()).isWithin(1e-12).of(linear.standardError());
  }

  @Test
  void equalSidesDifferByExactlyNothing() {
    Difference difference = new Difference();
    for (int i = 0; i < 29; i++) {
      difference.add(THIRTY[i], THIRTY[i + 1], THIRTY[i], THIRTY[i + 1]);
    }
    assertThat(difference.estimate(student)).isEqualTo(new Estimate(0, 0, 29));
  }

  @Test
  void mserCutsAtTheKneeAndKnowsWhenThereIsNone() {
    assertThat(Mser.of(windows(i -> Math.min(i, 100.0)))).isEqualTo(new Mser.Cut(100, true));
    assertThat(Mser.of(windows(i -> 0.1))).isEqualTo(new Mser.Cut(0, true));
    assertThat(Mser.of(windows(i -> (double) i))).isEqualTo(new Mser.Cut(500, false));
  }

  @Test
  void theSpectrumAtZeroOfAnAutoregressionIsKnown() {
    SplittableRandom random = new SplittableRandom(1);
    double[] xs = new double[100_000];
    double[] ones = new double[xs.length];
    Arrays.fill(ones, 1);
    for (int i = 1; i < xs.length; i++) {
      xs[i] = 0.8 * xs[i - 1] + random.nextGaussian();
    }
    Pairs pairs = new Pairs(xs, ones);
    // Each tolerance is 3.3 standard errors.
    assertThat(pairs.correlation()).isWithin(0.0063).of(0.8);
    assertThat(pairs.spectralError() * Math.sqrt(xs.length)).isWithin(0.3).of(1 / (1 - 0.8));
  }

  private static Ratio[] windows(IntFunction<Double> mean) {
    Ratio[] windows = new Ratio[1000];
    for (int i = 0; i < windows.length; i++) {
      windows[i] = new Ratio();
      windows[i].add(mean.apply(i), 1);
    }
    return windows;
  }

  @Test
  void theSkewOfARatioIsThatOfItsResiduals() {
    Ratio ratio = new Ratio();
    for (int i = 0; i < 15; i++) {
      ratio.add(THIRTY[15 + i], THIRTY[i]);
    }
    double squares = 0;
    double cubes = 0;
    for (int i = 0; i < 15; i++) {
      double residual = THIRTY[15 + i] - ratio.value() * THIRTY[i];
      squares += residual * residual;
      cubes += residual * residual * residual;
    }
    assertThat(ratio.skewness())
        .isWithin(1e-9)
        .of(15 * cubes / (14 * 13 * Math.pow(squares / 14, 1.5)));
  }

  @Test
  void skewAndCorrelationWidenAnInterval() {
    // With b = 1 / (6 √20) and t = 2.093, the longer arm is (1 - cbrt(1 - 6b(t + b))) / 2b.
    assertThat(student.skewed(20, 1)).isWithin(1e-3).of(2.602);
    assertThat(student.skewed(20, -1)).isEqualTo(student.skewed(20, 1));
    assertThat(student.skewed(20, 0)).isEqualTo(student.critical(20));
    assertThat(student.skewed(10, 3)).isEqualTo(2 * student.critical(10));
    Ratio mean = new Ratio();
    Arrays.stream(THIRTY).forEach(value -> mean.add(value, 1));
    assertThat(mean.skewed(student, 0.6, false).halfWidth())
        .isWithin(1e-9)
        .of(2 * mean.skewed(student, -0.3, false).halfWidth());
  }
}
