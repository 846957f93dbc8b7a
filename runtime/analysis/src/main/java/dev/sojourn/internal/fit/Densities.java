package dev.sojourn.internal.fit;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/** Curves from Commons Statistics, and the two that it lacks. */
final class Densities {
  private Densities() {}

  record Continuous(ContinuousDistribution law, double shift) implements Curve {
    Continuous(ContinuousDistribution law) {
      this(law, 0);
    }

    @Override
    public boolean discrete() {
      return false;
    }

    @Override
    public double logDensity(double x) {
      return law.logDensity(x - shift);
    }

    @Override
    public double cdf(double x) {
      return law.cumulativeProbability(x - shift);
    }

    @Override
    public double survival(double x) {
      return law.survivalProbability(x - shift);
    }

    @Override
    public double quantile(double p) {
      return law.inverseCumulativeProbability(p) + shift;
    }
  }

  record Discrete(DiscreteDistribution law, int shift) implements Curve {
    @Override
    public boolean discrete() {
      return true;
    }

    @Override
    public double logDensity(double x) {
      return law.logProbability((int) Math.rint(x - shift));
    }

    @Override
    public double cdf(double x) {
      return law.cumulativeProbability((int) Math.floor(x - shift));
    }

    @Override
    public double survival(double x) {
      return law.survivalProbability((int) Math.floor(x - shift));
    }

    @Override
    public double quantile(double p) {
      return (double) law.inverseCumulativeProbability(p) + shift;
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
