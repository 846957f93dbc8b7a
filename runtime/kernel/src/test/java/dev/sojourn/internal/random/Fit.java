package dev.sojourn.internal.random;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;

/** Goodness of fit to a distribution function that comes from outside the code under test. */
public final class Fit {
  /** Some 250 fits run, so a correct build fails one for about 1 seed in 400. */
  private static final double LEVEL = 1e-5;

  private Fit() {}

  /** A law from a text with no parameters. */
  public static Law law(String text) {
    return Laws.parse(text, name -> OptionalDouble.empty());
  }

  /** A stream of the default generator. */
  public static Stream stream(String name, boolean inversion) {
    return new Randomness(Randomness.DEFAULT, 1, inversion).streams(0, false).stream(name);
  }

  /** Fails unless the values follow the distribution function. */
  public static void check(String what, DoubleSupplier values, int n, DoubleUnaryOperator cdf) {
    assertWithMessage(what).that(pValue(values, n, cdf)).isGreaterThan(LEVEL);
  }

  /** Spreads each value over its step of the function, so one test serves discrete laws too. */
  static double pValue(DoubleSupplier values, int n, DoubleUnaryOperator cdf) {
    SplittableRandom spread = new SplittableRandom(1);
    double[] u = new double[n];
    for (int i = 0; i < n; i++) {
      double x = values.getAsDouble();
      double below = cdf.applyAsDouble(Math.nextDown(x));
      u[i] = below + spread.nextDouble() * (cdf.applyAsDouble(x) - below);
    }
    return KolmogorovSmirnovTest.withDefaults().test(u, x -> x).getPValue();
  }

  /** The distribution function of values with these probabilities, given in pairs. */
  public static DoubleUnaryOperator steps(double... valueThenShare) {
    return x -> {
      double sum = 0;
      for (int i = 0; i < valueThenShare.length; i += 2) {
        sum += valueThenShare[i] <= x ? valueThenShare[i + 1] : 0;
      }
      return sum;
    };
  }

  /** The distribution function of a law on whole numbers. */
  public static DoubleUnaryOperator whole(IntToDoubleFunction cdf) {
    return x -> cdf.applyAsDouble((int) Math.floor(x));
  }

  /** Zipf's distribution function, by plain summation. */
  public static DoubleUnaryOperator zipf(int n, double exponent) {
    double[] sums = new double[n + 1];
    for (int k = 1; k <= n; k++) {
      sums[k] = sums[k - 1] + Math.pow(k, -exponent);
    }
    return whole(k -> sums[Math.min(n, Math.max(0, k))] / sums[n]);
  }
}
