package dev.sojourn;

/** Random numbers from one named stream. */
public interface Rng {
  /** Uniform on (0, 1): never 0 and never 1. */
  double uniform();

  /** Uniform between {@code min} and {@code max}. */
  double uniform(double min, double max);

  /** A whole number from {@code min} to {@code max}, both included. */
  int uniformInt(int min, int max);

  /** True with probability {@code p}. */
  boolean bernoulli(double p);

  /** An index, from 0, with probability in proportion to its weight. */
  int discrete(double... weights);

  /** Exponential with this mean. */
  double expMean(double mean);

  /** Exponential with this rate. */
  double expRate(double rate);

  /** Normal with this mean and standard deviation. */
  double normal(double mean, double sd);
}
