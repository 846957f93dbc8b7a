package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.Words;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** Reads the arguments of the continuous laws that Commons Statistics supplies. */
final class ContinuousFamilies {
  private ContinuousFamilies() {}

  static Distribution build(Arguments a) {
    return switch (a.family) {
      case "erlang" -> erlang(a);
      case "gamma" -> gamma(a);
      case "beta" -> beta(a);
      case "weibull" -> weibull(a);
      case "normal" -> normal(a);
      case "lognormal" -> lognormal(a);
      case "triangular" -> triangular(a);
      case "pareto" -> pareto(a);
      case "chiSquare" -> chiSquare(a);
      case "student" -> student(a);
      case "f" -> fisher(a);
      default -> throw new IllegalStateException("no family " + a.family);
    };
  }

  private static Distribution erlang(Arguments a) {
    double k = a.number("k", ArgumentRule.POSITIVE_COUNT);
    String name = a.oneOf("mean", "stageRate");
    double value = a.number(name, ArgumentRule.POSITIVE);
    a.settle();
    return gamma(k, name.equals("mean") ? value / k : 1 / value);
  }

  private static Distribution gamma(Arguments a) {
    if (a.oneOf("shape", "sd").equals("sd")) {
      a.excludes("sd", "scale", "rate");
      double mean = a.number("mean", ArgumentRule.POSITIVE);
      double cv = a.number("sd", ArgumentRule.NOT_NEGATIVE) / mean;
      a.settle();
      return cv == 0 ? new Constant(mean) : gamma(1 / (cv * cv), mean * cv * cv);
    }
    double shape = a.number("shape", ArgumentRule.SHAPE);
    String name = a.oneOf("scale", "rate", "mean");
    double value = a.number(name, ArgumentRule.POSITIVE);
    a.settle();
    return gamma(
        shape, name.equals("scale") ? value : name.equals("rate") ? 1 / value : value / shape);
  }

  private static Distribution gamma(double shape, double scale) {
    if (!ArgumentRule.SHAPE.allows(shape)) {
      throw new IllegalArgumentException("the shape is out of range");
    }
    return shape == 1
        ? new Exponential(scale)
        : new Continuous(GammaDistribution.of(shape, finite(scale)));
  }

  private static Distribution beta(Arguments a) {
    double alpha = a.number("alpha", ArgumentRule.SHAPE);
    double beta = a.number("beta", ArgumentRule.SHAPE);
    a.settle();
    return new Continuous(BetaDistribution.of(alpha, beta));
  }

  private static Distribution weibull(Arguments a) {
    double shape = a.number("shape", ArgumentRule.SHAPE);
    String name = a.oneOf("scale", "mean");
    double value = a.number(name, ArgumentRule.POSITIVE);
    a.settle();
    double scale = name.equals("scale") ? value : value / Gamma.value(1 + 1 / shape);
    return shape == 1
        ? new Exponential(scale)
        : new Continuous(WeibullDistribution.of(shape, finite(scale)));
  }

  private static Distribution normal(Arguments a) {
    double mean = a.number("mean", ArgumentRule.FINITE);
    double sd = a.number("sd", ArgumentRule.NOT_NEGATIVE);
    a.settle();
    return sd == 0 ? new Constant(mean) : new Continuous(NormalDistribution.of(mean, sd));
  }

  private static Distribution lognormal(Arguments a) {
    if (a.oneOf("mean", "mu").equals("mu")) {
      a.excludes("mu", "sd");
      double mu = a.number("mu", ArgumentRule.FINITE);
      double sigma = a.number("sigma", ArgumentRule.NOT_NEGATIVE);
      a.settle();
      double median = finite(Math.exp(mu));
      return sigma == 0
          ? new Constant(median)
          : new Continuous(LogNormalDistribution.of(mu, sigma));
    }
    a.excludes("mean", "sigma");
    double mean = a.number("mean", ArgumentRule.POSITIVE);
    double cv = a.number("sd", ArgumentRule.NOT_NEGATIVE) / mean;
    a.settle();
    double variance = finite(Math.log1p(cv * cv));
    return variance == 0
        ? new Constant(mean)
        : new Continuous(
            LogNormalDistribution.of(Math.log(mean) - variance / 2, Math.sqrt(variance)));
  }

  private static Distribution triangular(Arguments a) {
    double min = a.number("min", ArgumentRule.FINITE);
    double mode = a.number("mode", ArgumentRule.FINITE);
    double max = a.number("max", ArgumentRule.FINITE);
    a.ordered("min", min, "max", max);
    a.ordered("min", min, "mode", mode);
    a.ordered("mode", mode, "max", max);
    a.settle();
    if (min == max) {
      return new Constant(min);
    }
    if (!ArgumentRule.POSITIVE.allows((max - min) * (max - min))) {
      throw new IllegalArgumentException("the width is out of range");
    }
    return new Continuous(TriangularDistribution.of(min, mode, max));
  }

  private static Distribution pareto(Arguments a) {
    double shape = a.number("shape", ArgumentRule.SHAPE);
    String name = a.oneOf("scale", "mean");
    double value = a.number(name, ArgumentRule.POSITIVE);
    if (name.equals("mean") && shape <= 1) {
      throw a.fault(
          "shape",
          "pareto's shape is "
              + Words.number(shape)
              + ", but it has a mean only when the shape is above 1; give its scale instead");
    }
    a.settle();
    double scale = name.equals("scale") ? value : value * ((shape - 1) / shape);
    return new Continuous(ParetoDistribution.of(scale, shape));
  }

  private static Distribution chiSquare(Arguments a) {
    double df = a.number(a.oneOf("df", "mean"), ArgumentRule.SHAPE);
    a.settle();
    return new Continuous(GammaDistribution.of(df / 2, 2));
  }

  private static Distribution student(Arguments a) {
    double df = a.number("df", ArgumentRule.SHAPE);
    a.settle();
    return new Continuous(TDistribution.of(df));
  }

  private static Distribution fisher(Arguments a) {
    double df1 = a.number("df1", ArgumentRule.SHAPE);
    double df2 = a.number("df2", ArgumentRule.SHAPE);
    a.settle();
    return new Continuous(FDistribution.of(df1, df2));
  }

  private static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("overflow");
    }
    return value;
  }
}
