package dev.sojourn.internal.fit;

import static dev.sojourn.internal.fit.Candidate.Range.FIXED;
import static dev.sojourn.internal.fit.Candidate.Range.POSITIVE;
import static dev.sojourn.internal.fit.Candidate.Range.SHARE;

import dev.sojourn.internal.fit.Candidate.Start;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.UniformDiscreteDistribution;

/** The families on whole numbers that suit a sample. */
final class CountingCandidates {
  private static final double LARGEST = 1e9;

  private CountingCandidates() {}

  /** With {@code besideZeros}, the sample has lost its zeros to a point mass. */
  static List<Candidate> of(Observations sample, boolean besideZeros) {
    List<Candidate> all = new ArrayList<>();
    if (sample.grid.step() != 1 || sample.max() > LARGEST || sample.min() < -LARGEST) {
      return all;
    }
    all.add(
        candidate(
            "uniformInt(min=#, max=#)",
            p -> UniformDiscreteDistribution.of((int) p[0], (int) p[1]),
            sample.min(),
            sample.max()));
    if (sample.min() < 0) {
      return all;
    }
    if (sample.max() == 1) {
      all.add(candidate("bernoulli(p=#)", p -> BinomialDistribution.of(1, p[0]), sample.mean));
    }
    int first = sample.min() == 0 ? 0 : 1;
    all.add(
        new Candidate(
            "geometric",
            Candidate.call(first == 1 ? "geometric(p=#)" : "negativeBinomial(r=1, p=#)"),
            p ->
                new Densities.Shifted(
                    new Densities.Discrete(GeometricDistribution.of(p[0])), first),
            new Start(FIXED, 1 / (sample.mean + 1 - first))));
    all.addAll(fromZero(sample, besideZeros));
    if (sample.min() == 1 && !besideZeros) {
      fromZero(sample.less(1), false).forEach(candidate -> all.add(candidate.fromOne()));
    }
    return all;
  }

  /** Beside a point mass these give some of the zeros too, so the mean is only a first estimate. */
  private static List<Candidate> fromZero(Observations sample, boolean besideZeros) {
    List<Candidate> all = new ArrayList<>();
    double mean = sample.mean;
    all.add(
        new Candidate(
            "poisson",
            Candidate.call("poisson(mean=#)"),
            p -> new Densities.Discrete(PoissonDistribution.of(p[0])),
            new Start(besideZeros ? POSITIVE : FIXED, mean)));
    double ratio = Math.min(besideZeros ? 0.9 : 1, mean / (sample.sd * sample.sd));
    if (ratio < 1) {
      all.add(
          new Candidate(
              "negativeBinomial",
              Candidate.call("negativeBinomial(r=#, p=#)"),
              p -> new Densities.NegativeBinomial(p[0], p[1]),
              new Start(POSITIVE, mean * ratio / (1 - ratio)),
              new Start(SHARE, ratio)));
    } else if (sample.max() > 1) {
      int n = trials(sample.condensed());
      all.add(
          candidate(
              "binomial(n=#, p=#)", p -> BinomialDistribution.of((int) p[0], p[1]), n, mean / n));
    }
    return all;
  }

  /** A family whose most likely parameters are known. */
  private static Candidate candidate(
      String call, Function<double[], DiscreteDistribution> law, double... parameters) {
    Start[] starts = new Start[parameters.length];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = new Start(FIXED, parameters[i]);
    }
    return new Candidate(
        call.substring(0, call.indexOf('(')),
        Candidate.call(call),
        p -> new Densities.Discrete(law.apply(p)),
        starts);
  }

  /** The likelihood has one peak in the number of trials, so its slope is bisected. */
  private static int trials(Observations sample) {
    int low = (int) sample.max();
    int high = (int) Math.min(LARGEST, 1000 * sample.max());
    while (low < high) {
      int middle = low + (high - low) / 2;
      if (likelihood(sample, middle + 1) > likelihood(sample, middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double likelihood(Observations sample, int n) {
    return sample.logLikelihood(
        new Densities.Discrete(BinomialDistribution.of(n, sample.mean / n)));
  }
}
