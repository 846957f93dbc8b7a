package dev.sojourn.internal.random;

import java.util.Optional;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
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
    return new Continuous(GammaDistribution.of(df / 2, 2 / df)).sampler(stream);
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
