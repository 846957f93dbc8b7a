package dev.sojourn.internal.fit;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/** Curves from Commons Statistics, and those that it lacks. */
final class Densities {
  private Densities() {}

  record Continuous(ContinuousDistribution law) implements Curve {
    @Override
    public boolean discrete() {
      return false;
    }

    @Override
    public double logDensity(double x) {
      return law.logDensity(x);
    }

    @Override
    public double cdf(double x) {
      return law.cumulativeProbability(x);
    }

    @Override
    public double survival(double x) {
      return law.survivalProbability(x);
    }

    @Override
    public double quantile(double p) {
      return law.inverseCumulativeProbability(p);
    }
  }

  record Discrete(DiscreteDistribution law) implements Curve {
    @Override
    public boolean discrete() {
      return true;
    }

    @Override
    public double logDensity(double x) {
      return law.logProbability((int) Math.rint(x));
    }

    @Override
    public double cdf(double x) {
      return law.cumulativeProbability((int) Math.floor(x));
    }

    @Override
    public double survival(double x) {
      return law.survivalProbability((int) Math.floor(x));
    }

    @Override
    public double quantile(double p) {
      return law.inverseCumulativeProbability(p);
    }
  }

  record Shifted(Curve law, double by) implements Curve {
    @Override
    public boolean discrete() {
      return law.discrete();
    }

    @Override
    public double logDensity(double x) {
      return law.logDensity(x - by);
    }

    @Override
    public double cdf(double x) {
      return law.cdf(x - by);
    }

    @Override
    public double survival(double x) {
      return law.survival(x - by);
    }

    @Override
    public double quantile(double p) {
      return law.quantile(p) + by;
    }
  }

  /** With probability {@code share} 0, else a value of a law that is never negative. */
  record ZeroInflated(double share, Curve law) implements Curve {
    @Override
    public boolean discrete() {
      return law.discrete();
    }

    /**
     * A continuous law's zeros are weighed through {@link #cdf}, since data with one are rounded.
     */
    @Override
    public double logDensity(double x) {
      return discrete() && Math.rint(x) == 0
          ? Math.log(cdf(0))
          : Math.log1p(-share) + law.logDensity(x);
    }

    @Override
    public double cdf(double x) {
      return x < 0 ? 0 : share + (1 - share) * law.cdf(x);
    }

    @Override
    public double survival(double x) {
      return x < 0 ? 1 : (1 - share) * law.survival(x);
    }

    @Override
    public double quantile(double p) {
      return p <= share ? 0 : law.quantile((p - share) / (1 - share));
    }
  }

  /** With probability {@code share} an exponential of the first mean, else one of the second. */
  record Hyperexponential(double first, double second, double share) implements Curve {
    @Override
    public boolean discrete() {
      return false;
    }

    @Override
    public double logDensity(double x) {
      double a = Math.log(share / first) - x / first;
      double b = Math.log((1 - share) / second) - x / second;
      return x < 0
          ? Double.NEGATIVE_INFINITY
          : Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
    }

    @Override
    public double cdf(double x) {
      return x <= 0 ? 0 : -share * Math.expm1(-x / first) - (1 - share) * Math.expm1(-x / second);
    }

    @Override
    public double survival(double x) {
      return x <= 0 ? 1 : share * Math.exp(-x / first) + (1 - share) * Math.exp(-x / second);
    }

    @Override
    public double quantile(double p) {
      return invert(this, p);
    }
  }

  /** Failures before the r-th success, where r need not be whole. */
  record NegativeBinomial(double r, double p) implements Curve {
    @Override
    public boolean discrete() {
      return true;
    }

    @Override
    public double logDensity(double x) {
      double k = Math.rint(x);
      return k < 0
          ? Double.NEGATIVE_INFINITY
          : LogGamma.value(k + r)
              - LogGamma.value(r)
              - LogGamma.value(k + 1)
              + r * Math.log(p)
              + k * Math.log1p(-p);
    }

    @Override
    public double cdf(double x) {
      return x < 0 ? 0 : RegularizedBeta.value(p, r, Math.floor(x) + 1);
    }

    @Override
    public double survival(double x) {
      return x < 0 ? 1 : RegularizedBeta.complement(p, r, Math.floor(x) + 1);
    }

    @Override
    public double quantile(double share) {
      return Math.floor(invert(this, share));
    }
  }

  /** Bisects on the bits of a double that is not negative, which are in the same order. */
  private static double invert(Curve curve, double p) {
    double top = 1;
    while (curve.cdf(top) < p && top < 1e300) {
      top *= 2;
    }
    long below = -1;
    long above = Double.doubleToLongBits(top);
    while (above - below > 1) {
      long middle = below + (above - below) / 2;
      if (curve.cdf(Double.longBitsToDouble(middle)) < p) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return Double.longBitsToDouble(above);
  }
}
