package dev.sojourn.internal.rngtest;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.apache.commons.statistics.inference.SignificanceResult;

/** The classical tests, each of a sample of values in [0, 1). */
final class Tests {
  /** The chi-square approximation wants this many expected in a cell. */
  static final int PER_CELL = 5;

  private static final int MOST_CELLS = 1_000_000;
  private static final int FREQUENCY_CELLS = 100;
  private static final int HAND = 5;

  /** The chances that five decimal digits hold at most 2, or 3, 4 or 5 different ones. */
  private static final double[] HANDS = {0.0136, 0.18, 0.504, 0.3024};

  private Tests() {}

  static TestResult frequency(double[] u) {
    return cells("frequency", u, 1, FREQUENCY_CELLS);
  }

  static TestResult kolmogorovSmirnov(double[] u) {
    return uniformity("Kolmogorov-Smirnov", u.length + " values", u);
  }

  /** Tuples that do not overlap, on the finest grid that the sample can fill. */
  static TestResult serial(double[] u, int dimensions) {
    int cells = Math.min(MOST_CELLS, u.length / dimensions / PER_CELL);
    int side = 2;
    while (Math.pow(side + 1, dimensions) <= cells) {
      side++;
    }
    return cells("serial " + dimensions + "D", u, dimensions, side);
  }

  static TestResult cells(String test, double[] u, int dimensions, int side) {
    long[] counts = new long[(int) Math.pow(side, dimensions)];
    for (int i = 0; i + dimensions <= u.length; i += dimensions) {
      int cell = 0;
      for (int d = 0; d < dimensions; d++) {
        cell = cell * side + (int) (u[i + d] * side);
      }
      counts[cell]++;
    }
    String detail = side + (dimensions == 1 ? "" : "^" + dimensions) + " cells";
    return outcome(test, detail, ChiSquareTest.withDefaults().test(counts));
  }

  static TestResult poker(double[] u) {
    long[] counts = new long[HANDS.length];
    for (int i = 0; i + HAND <= u.length; i += HAND) {
      int digits = 0;
      for (int card = 0; card < HAND; card++) {
        digits |= 1 << (int) (u[i + card] * 10);
      }
      counts[Math.max(0, Integer.bitCount(digits) - 2)]++;
    }
    String detail = u.length / HAND + " hands";
    return outcome("poker", detail, ChiSquareTest.withDefaults().test(HANDS, counts));
  }

  /** Runs up and down, whose number is close to normal. */
  static TestResult runs(double[] u) {
    int runs = 1;
    for (int i = 2; i < u.length; i++) {
      runs += (u[i] > u[i - 1]) == (u[i - 1] > u[i - 2]) ? 0 : 1;
    }
    double z = (runs - (2.0 * u.length - 1) / 3) / Math.sqrt((16.0 * u.length - 29) / 90);
    double p = 2 * NormalDistribution.of(0, 1).survivalProbability(Math.abs(z));
    return new TestResult("runs", runs + " up and down", z, p, Verdict.ofTail(p));
  }

  /** Under a flat spectrum the cumulative periodogram is a sorted sample of uniforms. */
  static TestResult spectral(double[] u) {
    double[] power = Periodogram.of(u);
    double total = Arrays.stream(power).sum();
    double[] cumulative = new double[power.length - 1];
    double sum = 0;
    for (int i = 0; i < cumulative.length && total > 0; i++) {
      sum += power[i];
      cumulative[i] = Math.min(1, sum / total);
    }
    return uniformity("spectral", power.length + " frequencies", cumulative);
  }

  private static TestResult uniformity(String test, String detail, double[] u) {
    return outcome(test, detail, KolmogorovSmirnovTest.withDefaults().test(u, x -> x));
  }

  private static TestResult outcome(String test, String detail, SignificanceResult result) {
    return TestResult.ofDistance(test, detail, result.getStatistic(), result.getPValue());
  }
}
