package dev.sojourn.internal.random;

import java.util.Optional;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** A continuous law from Commons Statistics. */
record Continuous(ContinuousDistribution law) implements Invertible {
  @Override
  public Sampler sampler(Stream stream) {
    if (stream.inverts()) {
      return Samplers.inverting(this, stream);
    }
    return BatchedSampler.of(stream, single(stream));
  }

  private Sampler single(Stream stream) {
    if (law instanceof LogNormalDistribution lognormal) {
      return new Lognormal(stream, lognormal.getMu(), lognormal.getSigma());
    }
    // The library samples these two by inversion, which is far from the fastest way.
    if (law instanceof FDistribution f) {
      Sampler above = unitMeanChiSquare(f.getNumeratorDegreesOfFreedom(), stream);
      Sampler below = unitMeanChiSquare(f.getDenominatorDegreesOfFreedom(), stream);
      return Samplers.of(() -> above.next() / Math.max(Double.MIN_VALUE, below.next()));
    }
    if (law instanceof WeibullDistribution weibull) {
      double power = 1 / weibull.getShape();
      return Samplers.of(() -> weibull.getScale() * Math.pow(stream.exponential(), power));
    }
    ContinuousDistribution.Sampler values = law.createSampler(stream);
    return new Sampler() {
      @Override
      public double next() {
        return values.sample();
      }
    };
  }

  private static Sampler unitMeanChiSquare(double df, Stream stream) {
    return new Continuous(GammaDistribution.of(df / 2, 2 / df)).single(stream);
  }

  /** The commonest law of service times after the exponential. */
  private static final class Lognormal extends Sampler {
    private final Stream stream;
    private final double mu;
    private final double sigma;

    Lognormal(Stream stream, double mu, double sigma) {
      this.stream = stream;
      this.mu = mu;
      this.sigma = sigma;
    }

    @Override
    public double next() {
      return Math.exp(mu + sigma * stream.normal());
    }

    @Override
    void fill(double[] values) {
      for (int i = 0; i < values.length; i++) {
        values[i] = mu + sigma * stream.normal();
      }
      for (int i = 0; i < values.length; i++) {
        values[i] = Math.exp(values[i]);
      }
    }
  }

  @Override
  public double mean() {
    double mean = law.getMean();
    // An undefined mean of values that are never negative is an infinite one.
    return Double.isNaN(mean) && law.getSupportLowerBound() >= 0 ? Double.POSITIVE_INFINITY : mean;
  }

  @Override
  public double cdf(double x) {
    return Double.isInfinite(x) ? (x > 0 ? 1 : 0) : law.cumulativeProbability(x);
  }

  @Override
  public double survival(double x) {
    return Double.isInfinite(x) ? (x > 0 ? 0 : 1) : law.survivalProbability(x);
  }

  @Override
  public double quantile(double u) {
    return law.inverseCumulativeProbability(u);
  }

  @Override
  public double upperQuantile(double q) {
    return law.inverseSurvivalProbability(q);
  }

  @Override
  public Optional<Phases> phases() {
    return law instanceof GammaDistribution gamma
        ? Phases.erlang(gamma.getShape(), 1 / gamma.getScale())
        : Optional.empty();
  }

  @Override
  public double tailIndex() {
    if (law instanceof ParetoDistribution pareto) {
      return pareto.getShape();
    } else if (law instanceof FDistribution f) {
      return f.getDenominatorDegreesOfFreedom() / 2;
    }
    return law instanceof TDistribution t ? t.getDegreesOfFreedom() : Double.POSITIVE_INFINITY;
  }
}
