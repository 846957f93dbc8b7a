package dev.sojourn.internal.rngtest;

import java.util.Arrays;

/** The power of a series at each Fourier frequency. */
final class Periodogram {
  private Periodogram() {}

  /** For the longest start whose length n is a power of 2, at frequencies 1 to n/2 - 1. */
  static double[] of(double[] series) {
    int n = Integer.highestOneBit(series.length);
    double[] re = new double[n];
    double[] im = new double[n];
    for (int i = 0; i < n; i++) {
      re[Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(n) + 1)] = series[i];
    }
    for (int half = 1; half < n; half *= 2) {
      for (int k = 0; k < half; k++) {
        double cos = Math.cos(Math.PI * k / half);
        double sin = -Math.sin(Math.PI * k / half);
        for (int even = k; even < n; even += 2 * half) {
          int odd = even + half;
          double turnedRe = cos * re[odd] - sin * im[odd];
          double turnedIm = cos * im[odd] + sin * re[odd];
          re[odd] = re[even] - turnedRe;
          im[odd] = im[even] - turnedIm;
          re[even] += turnedRe;
          im[even] += turnedIm;
        }
      }
    }
    double[] power = new double[n / 2 - 1];
    Arrays.setAll(power, k -> (re[k + 1] * re[k + 1] + im[k + 1] * im[k + 1]) / n);
    return power;
  }
}
