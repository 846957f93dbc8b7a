package dev.sojourn;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/**
 * Random numbers from one named stream.
 *
 * <p>Declare a field or a parameter of this type and it is filled in. Each has a stream of its own,
 * which depends only on the seed, the replication and its name. An impossible argument stops the
 * run with a message.
 *
 * <pre>{@code
 * @Lifecycle
 * void visit(Rng rng) {
 *   hold(rng.bernoulli(0.2) ? rng.expMean(30) : rng.triangular(2, 5, 10));
 * }
 * }</pre>
 */
public interface Rng {
  /** Uniform on (0, 1): never 0 and never 1. */
  double uniform();

  /** Uniform between {@code min} and {@code max}. */
  double uniform(double min, double max);

  /** A whole number from {@code min} to {@code max}, both included, each as likely. */
  int uniformInt(int min, int max);

  /** True with probability {@code p}. */
  boolean bernoulli(double p);

  /** An index, counting from 0, with probability in proportion to its weight. */
  int discrete(double... weights);

  /** One of the values, each as likely. */
  double empirical(double... values);

  /** One of the items, each as likely. */
  <T> T pick(List<T> items);

  /** Puts the items in a random order, each order as likely. */
  void shuffle(List<?> items);

  /** The number of successes in {@code n} trials that each succeed with probability {@code p}. */
  int binomial(int n, double p);

  /** The number of trials up to and including the first success: 1, 2, and so on, with mean 1/p. */
  int geometric(double p);

  /** The number of failures before success number {@code r}, with mean r(1 - p)/p. */
  int negativeBinomial(double r, double p);

  /** A Poisson count. The gaps of a Poisson process are {@link #expRate}. */
  int poisson(double mean);

  /** A rank from 1 to {@code n}, with probability in proportion to 1/rank^exponent. */
  int zipf(int n, double exponent);

  /** Exponential with this mean. */
  double expMean(double mean);

  /** Exponential with this rate, and so with mean 1/rate. */
  double expRate(double rate);

  /** The sum of {@code k} exponential stages, whose total has this mean. */
  double erlang(int k, double mean);

  /** One of two exponentials, with this mean and a standard deviation {@code cv} times as great. */
  double hyperexp(double mean, double cv);

  /** Gamma, with mean shape &times; scale. */
  double gamma(double shape, double scale);

  /** Beta on (0, 1), with mean alpha/(alpha + beta). */
  double beta(double alpha, double beta);

  /** Weibull, which exceeds x with probability exp(-(x/scale)^shape). */
  double weibull(double shape, double scale);

  /** Normal with this mean and standard deviation. It can be negative. */
  double normal(double mean, double sd);

  /** Lognormal. The mean and standard deviation are the value's own, not its logarithm's. */
  double lognormal(double mean, double sd);

  /** Triangular between {@code min} and {@code max}, most likely near {@code mode}. */
  double triangular(double min, double mode, double max);

  /** Pareto, which is at least {@code scale} and exceeds x with probability (scale/x)^shape. */
  double pareto(double shape, double scale);

  /** Chi-square with {@code df} degrees of freedom. */
  double chiSquare(double df);

  /** Student's t with {@code df} degrees of freedom. */
  double student(double df);

  /** Fisher's F, with these degrees of freedom above and below. */
  double f(double df1, double df2);

  /**
   * The next value of any law that {@code dist} accepts, with numbers for arguments. The text is
   * parsed once, and a {@code sequence} or {@code cycle} keeps its place between calls.
   *
   * <pre>{@code
   * hold(rng.draw("truncated(normal(mean=5, sd=2), min=0)"));
   * }</pre>
   */
  double draw(String law);

  /**
   * A value of your own law, from the inverse of its distribution function.
   *
   * <pre>{@code
   * double rayleigh = rng.inverse(u -> Math.sqrt(-2 * Math.log(1 - u)));
   * }</pre>
   */
  double inverse(DoubleUnaryOperator quantile);

  /**
   * A value of your own law on an interval, from its density, which need not integrate to 1. A
   * density found above {@code bound} stops the run.
   *
   * <pre>{@code
   * double semicircle = rng.rejection(x -> Math.sqrt(1 - x * x), -1, 1, 1);
   * }</pre>
   */
  double rejection(DoubleUnaryOperator density, double min, double max, double bound);

  /**
   * A value of your own law f, from proposals of another law g. A ratio found above {@code bound}
   * stops the run.
   *
   * <pre>{@code
   * double halfNormal = rng.rejection(() -> rng.expMean(1), x -> Math.exp(x - x * x / 2), 1.65);
   * }</pre>
   *
   * @param proposal draws from g
   * @param ratio f(x)/g(x), up to a constant factor
   */
  double rejection(DoubleSupplier proposal, DoubleUnaryOperator ratio, double bound);
}
