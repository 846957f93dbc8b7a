package dev.sojourn.internal.random;

import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.RejectionInversionZipfSampler;

/**
 * Ranks 1 to n, with probability in proportion to rank^-exponent. The library's distribution
 * function adds up to n terms a call, too slow for a large catalogue.
 */
final class Zipf extends Counting {
  private static final int SUMMED = 40;

  private final double exponent;
  private final double total;
  private final double mean;

  Zipf(double ranks, double exponent) {
    super(1, ranks);
    this.exponent = exponent;
    this.total = powers(1, ranks, exponent);
    this.mean = powers(1, ranks, exponent - 1) / total;
  }

  /** The sum of k^-s from {@code from} to {@code to}, by Euler-Maclaurin past the first terms. */
  private static double powers(double from, double to, double s) {
    double sum = 0;
    double k = from;
    for (; k <= to && k < SUMMED; k++) {
      sum += Math.pow(k, -s);
    }
    if (k > to) {
      return sum;
    }
    double span = Math.log1p((to - k) / k);
    double integral = s == 1 ? span : Math.pow(k, 1 - s) * Math.expm1((1 - s) * span) / (1 - s);
    return sum + integral + Math.pow(to, -s) + edge(k, s) - edge(to, s);
  }

  private static double edge(double x, double s) {
    double third = (s + 1) * (s + 2) / (x * x);
    double fifth = third * (s + 3) * (s + 4) / (x * x);
    return Math.pow(x, -s) * (0.5 + s / x * (1.0 / 12 - third / 720 + fifth / 30_240));
  }

  @Override
  Sampler fastest(Stream stream) {
    DiscreteSampler ranks = RejectionInversionZipfSampler.of(stream, (int) most, exponent);
    return Samplers.of(ranks::sample);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  double atMost(double k) {
    return powers(1, k, exponent) / total;
  }

  @Override
  double above(double k) {
    return powers(k + 1, most, exponent) / total;
  }
}
