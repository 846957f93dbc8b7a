package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.Words;

/** Reads the arguments of the laws on whole numbers. */
final class CountingFamilies {
  private CountingFamilies() {}

  static Distribution build(Arguments a) {
    return switch (a.family) {
      case "bernoulli" -> bernoulli(a);
      case "binomial" -> binomial(a);
      case "geometric" -> geometric(a);
      case "negativeBinomial" -> negativeBinomial(a);
      case "poisson" -> poisson(a);
      case "uniformInt" -> uniformInt(a);
      case "zipf" -> zipf(a);
      default -> throw new IllegalStateException("no family " + a.family);
    };
  }

  private static Distribution bernoulli(Arguments a) {
    double p = a.number(a.oneOf("p", "mean"), ArgumentRule.PROBABILITY);
    a.settle();
    return Finite.of(new double[] {0, 1}, new double[] {1 - p, p});
  }

  private static Distribution binomial(Arguments a) {
    double n = a.number("n", ArgumentRule.COUNT);
    double p = a.number("p", ArgumentRule.PROBABILITY);
    a.settle();
    if (n == 0 || p == 0 || p == 1) {
      return new Constant(n * p);
    }
    return new Binomial(n, p);
  }

  private static Distribution geometric(Arguments a) {
    String name = a.oneOf("p", "mean", "rate");
    double p =
        name.equals("mean")
            ? 1 / a.number(name, ArgumentRule.AT_LEAST_ONE)
            : a.number(name, ArgumentRule.CHANCE);
    a.settle();
    if (p == 1) {
      return new Constant(1);
    }
    return new Geometric(p);
  }

  private static Distribution negativeBinomial(Arguments a) {
    double r = a.number("r", ArgumentRule.SHAPE);
    double p = a.number("p", ArgumentRule.CHANCE);
    if (Math.max(1, r) * (1 - p) / p > Poisson.GREATEST_MEAN) {
      throw a.fault(
          "p",
          "negativeBinomial's p is "
              + Words.number(p)
              + ", which makes counts above 1e9 likely; raise it, or use gamma");
    }
    a.settle();
    if (p == 1) {
      return new Constant(0);
    }
    return new NegativeBinomial(r, p);
  }

  private static Distribution poisson(Arguments a) {
    double mean = a.number("mean", ArgumentRule.UP_TO_A_BILLION);
    a.settle();
    if (mean == 0) {
      return new Constant(0);
    }
    return new Poisson(mean);
  }

  private static Distribution uniformInt(Arguments a) {
    double min = a.number("min", ArgumentRule.WHOLE);
    double max = a.number("max", ArgumentRule.WHOLE);
    a.ordered("min", min, "max", max);
    a.settle();
    return new UniformInt(min, max);
  }

  private static Distribution zipf(Arguments a) {
    double n = a.number("n", ArgumentRule.POSITIVE_COUNT);
    double exponent = a.number("exponent", ArgumentRule.UP_TO_A_BILLION);
    a.settle();
    if (exponent == 0) {
      return new UniformInt(1, n);
    }
    return new Zipf(n, exponent);
  }
}
