package dev.sojourn.internal.random;

/** Builds a family's distribution. The commonest are here, so that they load nothing else. */
final class Families {
  private Families() {}

  static Distribution build(Arguments a) {
    try {
      return switch (a.family) {
        case "const" -> constant(a);
        case "exp" -> exponential(a);
        case "uniform" -> uniform(a);
        case "bernoulli",
            "binomial",
            "geometric",
            "negativeBinomial",
            "poisson",
            "uniformInt",
            "zipf" ->
            CountingFamilies.build(a);
        case "hyperexp", "discrete", "empirical", "sequence", "cycle" -> ListFamilies.build(a);
        case "mixture", "sum", "shift", "scale", "truncated" ->
            Combinators.build((WrittenArguments) a);
        default -> ContinuousFamilies.build(a);
      };
    } catch (IllegalArgumentException | ArithmeticException beyondDoubles) {
      throw a.fault(
          "",
          a.family
              + "'s arguments are too extreme to compute with; bring them nearer 1, in other"
              + " units if need be");
    }
  }

  private static Distribution constant(Arguments a) {
    String name = a.oneOf("value", "mean", "rate");
    double value =
        name.equals("rate")
            ? 1 / a.number(name, ArgumentRule.POSITIVE)
            : a.number(name, ArgumentRule.FINITE);
    a.settle();
    if (Double.isInfinite(value)) {
      throw new IllegalArgumentException("the value overflows");
    }
    return new Constant(value);
  }

  private static Distribution exponential(Arguments a) {
    String name = a.oneOf("rate", "mean");
    double value = a.number(name, ArgumentRule.POSITIVE);
    a.settle();
    return new Exponential(name.equals("rate") ? 1 / value : value);
  }

  private static Distribution uniform(Arguments a) {
    double min = a.number("min", ArgumentRule.FINITE);
    double max = a.number("max", ArgumentRule.FINITE);
    a.ordered("min", min, "max", max);
    a.settle();
    if (min == max) {
      return new Constant(min);
    }
    return new Uniform(min, max);
  }
}
