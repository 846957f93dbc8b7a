package dev.sojourn.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * Whether values depend on those before them. Ranks are correlated rather than values, so that a
 * heavy tail neither hides dependence nor feigns it.
 *
 * @param lags the correlation at lag 1, 2 and so on
 * @param ljungBox the test that all of them are 0
 */
public record Autocorrelation(List<Double> lags, Score ljungBox) {
  private static final int LAGS = 10;

  static Autocorrelation of(double[] data, Observations sample) {
    int n = data.length;
    int count = Math.min(LAGS, n / 5);
    if (count == 0 || sample.values.length == 1) {
      return new Autocorrelation(List.of(), Score.NONE);
    }
    double[] ranks = centredRanks(data, sample);
    double variance = product(ranks, 0);
    // Neighbouring gaps share a rounded instant, which alone correlates them negatively.
    double rounding = sample.grid.differences() ? roundingShare(sample) : 0;
    List<Double> lags = new ArrayList<>();
    double statistic = 0;
    for (int lag = 1; lag <= count; lag++) {
      double correlation = product(ranks, lag) / variance;
      lags.add(correlation);
      double unexplained = correlation > 0 ? correlation : Math.min(0, correlation + rounding);
      statistic += n * (n + 2.0) * unexplained * unexplained / (n - lag);
    }
    double p = ChiSquaredDistribution.of(count).survivalProbability(statistic);
    return new Autocorrelation(List.copyOf(lags), new Score(statistic, p));
  }

  private static double roundingShare(Observations sample) {
    return Math.pow(sample.grid.step() / sample.sd, 2) / 4;
  }

  private static double[] centredRanks(double[] data, Observations sample) {
    double[] ofDistinct = new double[sample.values.length];
    double below = -data.length / 2.0;
    for (int i = 0; i < ofDistinct.length; i++) {
      ofDistinct[i] = below + sample.counts[i] / 2.0;
      below += sample.counts[i];
    }
    return Arrays.stream(data)
        .map(value -> ofDistinct[Arrays.binarySearch(sample.values, value)])
        .toArray();
  }

  private static double product(double[] ranks, int lag) {
    double sum = 0;
    for (int i = lag; i < ranks.length; i++) {
      sum += ranks[i] * ranks[i - lag];
    }
    return sum;
  }
}
