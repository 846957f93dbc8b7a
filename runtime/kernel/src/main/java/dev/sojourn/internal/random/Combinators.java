package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.Words;
import java.util.List;

/** Reads the arguments of the laws that are made from other laws. */
final class Combinators {
  /** Less than this underflows when it is split among the 2^53 values of a uniform. */
  private static final double LEAST_MASS = 1e-290;

  private Combinators() {}

  static Distribution build(WrittenArguments a) {
    return switch (a.family) {
      case "mixture" -> mixture(a);
      case "sum" -> sum(a);
      case "truncated" -> truncated(a);
      default -> affine(a);
    };
  }

  private static Distribution mixture(WrittenArguments a) {
    List<Distribution> laws = a.laws("laws");
    double[] weights = ListFamilies.weights(a, laws.size(), "law");
    a.settle();
    return new Mixture(laws, weights);
  }

  private static Distribution sum(WrittenArguments a) {
    List<Distribution> laws = a.laws("laws");
    a.settle();
    return laws.size() == 1 ? laws.get(0) : new Sum(List.copyOf(laws));
  }

  private static Distribution affine(WrittenArguments a) {
    Distribution law = a.laws("law").get(0);
    double by = a.number("by", ArgumentRule.FINITE);
    boolean scales = a.family.equals("scale");
    if (scales && by == 0) {
      throw a.fault("by", "scale's by is 0, which leaves nothing of the law; write const(value=0)");
    }
    a.settle();
    return scales ? Affine.of(law, by, 0) : Affine.of(law, 1, by);
  }

  private static Distribution truncated(WrittenArguments a) {
    Distribution law = a.laws("law").get(0);
    if (!a.has("min") && !a.has("max")) {
      throw a.missing("min or max");
    }
    double min = a.has("min") ? a.number("min", ArgumentRule.BOUND) : Double.NEGATIVE_INFINITY;
    double max = a.has("max") ? a.number("max", ArgumentRule.BOUND) : Double.POSITIVE_INFINITY;
    a.ordered("min", min, "max", max);
    a.settle();
    String bound = a.has("min") ? "min" : "max";
    String range = " between " + Words.number(min) + " and " + Words.number(max);
    double mass = law.mass(min, max);
    if (law.exact()) {
      if (!(mass >= LEAST_MASS)) {
        throw a.fault(bound, "the law has no values" + range + "; widen the bounds");
      }
      return law.restrict(min, max);
    }
    if (law.ends()) {
      throw a.fault("law", "a sum with a sequence in it cannot be truncated; truncate its parts");
    }
    if (!(mass >= Conditioned.LEAST_KEPT)) {
      throw a.fault(
          bound,
          "a sum is truncated by redrawing, and under 1 value in 1000 is"
              + range
              + "; widen the bounds");
    }
    return new Conditioned(law, min, max);
  }
}
