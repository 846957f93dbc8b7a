package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.BadInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the arguments of the laws that are given by lists of numbers. */
final class ListFamilies {
  private ListFamilies() {}

  static Distribution build(Arguments arguments) {
    if (arguments.family.equals("hyperexp")
        && arguments.oneOf("rates", "means", "mean").equals("mean")) {
      return balanced(arguments);
    }
    WrittenArguments a = (WrittenArguments) arguments;
    if (a.family.equals("hyperexp")) {
      return hyperexponential(a);
    }
    if (a.family.equals("empirical") && a.oneOf("values", "file").equals("file")) {
      return fromFile(a);
    }
    double[] values = a.numbers("values", ArgumentRule.FINITE);
    a.excludes("values", "column");
    double[] weights = weights(a, values.length, "value");
    a.settle();
    if (a.family.equals("sequence") || a.family.equals("cycle")) {
      return new Listed(values, a.family.equals("sequence"));
    }
    return Finite.of(values, weights);
  }

  /** One weight for each of {@code count} things; equal weights if none are given. */
  static double[] weights(WrittenArguments a, int count, String thing) {
    if (!a.has("weights")) {
      double[] equal = new double[count];
      Arrays.fill(equal, 1);
      return equal;
    }
    double[] weights = a.numbers("weights", ArgumentRule.NOT_NEGATIVE);
    if (weights.length != count) {
      throw a.fault(
          "weights",
          a.family
              + " needs one weight for each "
              + thing
              + ", so "
              + count
              + ", but has "
              + weights.length);
    }
    if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
      throw a.fault("weights", a.family + "'s weights are all 0; at least one must be above 0");
    }
    return weights;
  }

  /** Two branches that contribute equally to the mean, the usual fit to two moments. */
  private static Distribution balanced(Arguments a) {
    a.excludes("mean", "weights");
    double mean = a.number("mean", ArgumentRule.POSITIVE);
    double cv = a.number("cv", ArgumentRule.AT_LEAST_ONE);
    a.settle();
    double common = (1 + Math.sqrt((cv * cv - 1) / (cv * cv + 1))) / 2;
    double rare = 0.5 / (cv * cv + 1) / common;
    return new Mixture(
        List.of(new Exponential(mean / 2 / common), new Exponential(mean / 2 / rare)),
        new double[] {common, rare});
  }

  private static Distribution hyperexponential(WrittenArguments a) {
    String name = a.oneOf("rates", "means");
    a.excludes(name, "cv");
    double[] values = a.numbers(name, ArgumentRule.POSITIVE);
    double[] weights = weights(a, values.length, "branch");
    a.settle();
    List<Distribution> branches = new ArrayList<>();
    for (double value : values) {
      branches.add(new Exponential(name.equals("rates") ? 1 / value : value));
    }
    return new Mixture(branches, weights);
  }

  private static Distribution fromFile(WrittenArguments a) {
    String file = a.fileWord("file");
    String column = a.has("column") ? a.fileWord("column") : "";
    a.settle();
    double[] values;
    try {
      values = a.input().numbers(file, column);
    } catch (BadInput unreadable) {
      throw a.fault("file", String.valueOf(unreadable.getMessage()));
    }
    if (values.length == 0) {
      throw a.fault("file", file + " has no rows; an empirical law needs at least one value");
    }
    return Finite.of(values);
  }
}
