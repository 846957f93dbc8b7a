package dev.sojourn.internal.fit;

import static dev.sojourn.internal.fit.Candidate.Range.FIXED;
import static dev.sojourn.internal.fit.Candidate.Range.NOT_NEGATIVE;
import static dev.sojourn.internal.fit.Candidate.Range.POSITIVE;
import static dev.sojourn.internal.fit.Candidate.Range.REAL;
import static dev.sojourn.internal.fit.Candidate.Range.SHARE;

import dev.sojourn.internal.fit.Candidate.Start;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** The continuous families that suit a sample. If no value is negative, none of them can be. */
final class ContinuousCandidates {
  /** Beyond this shape a gamma law is a normal one, and its functions are slow. */
  private static final double STEEPEST = 1e5;

  private final List<Candidate> candidates = new ArrayList<>();
  private final Observations sample;
  private final double mean;
  private final double sd;
  private final double step;
  private final boolean signed;
  private final double low;
  private final double high;

  private ContinuousCandidates(Observations sample) {
    this.sample = sample;
    mean = sample.mean;
    sd = sample.sd;
    step = sample.grid.step();
    signed = sample.min() < 0;
    low = signed ? sample.min() - step / 2 : Math.max(0, sample.min() - step / 2);
    high = sample.max() + step / 2;
  }

  static List<Candidate> of(Observations sample) {
    ContinuousCandidates all = new ContinuousCandidates(sample);
    if (!all.signed) {
      all.exponentials();
      all.skewed();
    }
    all.bell();
    all.bounded();
    return all.candidates;
  }

  private void add(
      String family, String call, Function<double[], ContinuousDistribution> law, Start... starts) {
    candidates.add(
        new Candidate(
            family, Candidate.call(call), p -> new Densities.Continuous(law.apply(p)), starts));
  }

  private static Start positive(double value) {
    return new Start(POSITIVE, value);
  }

  private void exponentials() {
    add("exp", "exp(mean=#)", p -> ExponentialDistribution.of(p[0]), positive(mean));
    if (low > 0) {
      candidates.add(
          new Candidate(
              "shifted exp",
              Candidate.call("shift(exp(mean=#), by=#)"),
              p ->
                  new Densities.Shifted(
                      new Densities.Continuous(ExponentialDistribution.of(p[0])), p[1]),
              positive(mean - low),
              new Start(step > 0 ? NOT_NEGATIVE : FIXED, low)));
    }
    // A mixture has several peaks of likelihood: try a rare slow branch and a rare fast one.
    for (double share : sd > mean ? new double[] {0.9, 0.2} : new double[0]) {
      double fast = mean * share / 2;
      candidates.add(
          new Candidate(
              "hyperexp",
              p ->
                  Candidate.call("hyperexp(means=[#, #], " + Candidate.weights(p[2]) + ")")
                      .apply(p),
              p -> new Densities.Hyperexponential(p[0], p[1], p[2]),
              positive(fast),
              positive((mean - share * fast) / (1 - share)),
              new Start(SHARE, share)));
    }
  }

  private double log(double x) {
    return Math.log(Math.max(x, step / 4));
  }

  private void skewed() {
    double mu = sample.average(this::log);
    double sigma = Math.sqrt(sample.average(x -> Math.pow(log(x) - mu, 2)));
    // Minka's approximation to the most likely shape.
    double s = Math.log(sample.average(x -> Math.max(x, step / 4))) - mu;
    double shape = (3 - s + Math.sqrt((s - 3) * (s - 3) + 24 * s)) / (12 * s);
    if (shape > 0 && shape < STEEPEST) {
      for (double k = Math.max(2, Math.floor(shape)); k <= Math.ceil(shape); k++) {
        add("erlang", "erlang(k=#, mean=#)", this::gamma, new Start(FIXED, k), positive(mean));
      }
      add("gamma", "gamma(shape=#, mean=#)", this::gamma, positive(shape), positive(mean));
    }
    double weibullShape = Math.PI / Math.sqrt(6) / sigma;
    add(
        "weibull",
        "weibull(shape=#, scale=#)",
        p -> WeibullDistribution.of(p[0], p[1]),
        positive(weibullShape),
        positive(Math.max(mean, Math.exp(log(high) - 3 / weibullShape))));
    double logMean = Math.exp(mu + sigma * sigma / 2);
    add(
        "lognormal",
        "lognormal(mean=#, sd=#)",
        p -> {
          double variance = Math.log1p(Math.pow(p[1] / p[0], 2));
          return LogNormalDistribution.of(Math.log(p[0]) - variance / 2, Math.sqrt(variance));
        },
        positive(logMean),
        positive(logMean * Math.sqrt(Math.expm1(sigma * sigma))));
    if (low > 0) {
      add(
          "pareto",
          "pareto(shape=#, scale=#)",
          p -> ParetoDistribution.of(p[1], p[0]),
          positive(1 / (mu - Math.log(low))),
          new Start(step > 0 ? POSITIVE : FIXED, low));
    }
  }

  private ContinuousDistribution gamma(double[] p) {
    return GammaDistribution.of(p[0] <= STEEPEST ? p[0] : -1, p[1] / p[0]);
  }

  private void bell() {
    if (signed) {
      add(
          "normal",
          "normal(mean=#, sd=#)",
          p -> NormalDistribution.of(p[0], p[1]),
          new Start(REAL, mean),
          positive(sd));
    } else {
      add(
          "normal",
          "truncated(normal(mean=#, sd=#), min=0)",
          p -> TruncatedNormalDistribution.of(p[0], p[1], 0, Double.POSITIVE_INFINITY),
          new Start(NOT_NEGATIVE, mean),
          positive(sd));
    }
  }

  private void bounded() {
    add(
        "uniform",
        "uniform(min=#, max=#)",
        p -> UniformContinuousDistribution.of(p[0], p[1]),
        new Start(FIXED, low),
        new Start(FIXED, high));
    double margin = (high - low) / 20;
    add(
        "triangular",
        "triangular(min=#, mode=#, max=#)",
        p -> TriangularDistribution.of(p[0], p[1], p[2]),
        new Start(signed ? REAL : NOT_NEGATIVE, low - margin),
        new Start(
            signed ? REAL : NOT_NEGATIVE, Math.max(low, Math.min(high, 3 * mean - low - high))),
        new Start(REAL, high + margin));
    double precision = mean * (1 - mean) / (sd * sd) - 1;
    if (!signed && sample.max() <= 1 && step < 1 && precision < STEEPEST) {
      add(
          "beta",
          "beta(alpha=#, beta=#)",
          p -> BetaDistribution.of(p[0], p[1]),
          positive(mean * precision),
          positive((1 - mean) * precision));
    }
  }
}
