package dev.sojourn.internal.bind;

import dev.sojourn.Rng;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.random.Stream;
import dev.sojourn.internal.random.UserLaws;
import dev.sojourn.internal.random.Variates;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/**
 * The draws of an {@link Rng}. The commonest go straight to the stream when their arguments are
 * plainly good, so that they inline; all else takes the path that explains faults.
 */
interface DrawingRng extends Rng {
  double HUGE = Double.MAX_VALUE;

  Stream stream();

  /** The samplers, ready to draw from the stream. */
  Variates variates();

  @Override
  default double uniform() {
    return stream().uniform();
  }

  @Override
  default double uniform(double min, double max) {
    double width = max - min;
    return width >= 0 && width <= HUGE
        ? min + width * stream().uniform()
        : value("uniform min max", min, max);
  }

  @Override
  default int uniformInt(int min, int max) {
    int count = max - min + 1;
    return min <= max && count > 0
        ? min + stream().pick(count)
        : count("uniformInt min max", min, max);
  }

  @Override
  default boolean bernoulli(double p) {
    return (p >= 0 && p <= 1) ? stream().bernoulli(p) : value("bernoulli p", p, 0) > 0;
  }

  @Override
  default int discrete(double... weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight >= 0 ? weight : Double.NaN;
    }
    if (!(total > 0 && total <= HUGE)) {
      throw new ModelFault(
          "in a call to Rng, discrete's weights are "
              + Arrays.toString(weights)
              + ", but each must be finite and 0 or more, and at least one above 0");
    }
    return stream().choose(weights);
  }

  @Override
  default double empirical(double... values) {
    return values[index("empirical", values.length)];
  }

  @Override
  default <T> T pick(List<T> items) {
    return items.get(index("pick", items.size()));
  }

  @Override
  default void shuffle(List<?> items) {
    for (int i = items.size(); i > 1; i--) {
      Collections.swap(items, i - 1, stream().pick(i));
    }
  }

  @Override
  default int binomial(int n, double p) {
    return count("binomial n p", n, p);
  }

  @Override
  default int geometric(double p) {
    return count("geometric p", p, 0);
  }

  @Override
  default int negativeBinomial(double r, double p) {
    return count("negativeBinomial r p", r, p);
  }

  @Override
  default int poisson(double mean) {
    return count("poisson mean", mean, 0);
  }

  @Override
  default int zipf(int n, double exponent) {
    return count("zipf n exponent", n, exponent);
  }

  @Override
  default double expMean(double mean) {
    return mean > 0 && mean <= HUGE ? mean * stream().exponential() : value("exp mean", mean, 0);
  }

  @Override
  default double expRate(double rate) {
    return rate > 0 && rate <= HUGE
        ? 1 / rate * stream().exponential()
        : value("exp rate", rate, 0);
  }

  @Override
  default double erlang(int k, double mean) {
    return value("erlang k mean", k, mean);
  }

  @Override
  default double hyperexp(double mean, double cv) {
    return value("hyperexp mean cv", mean, cv);
  }

  @Override
  default double gamma(double shape, double scale) {
    return value("gamma shape scale", shape, scale);
  }

  @Override
  default double beta(double alpha, double beta) {
    return value("beta alpha beta", alpha, beta);
  }

  @Override
  default double weibull(double shape, double scale) {
    return value("weibull shape scale", shape, scale);
  }

  @Override
  default double normal(double mean, double sd) {
    return Math.abs(mean) <= HUGE && sd > 0 && sd <= HUGE
        ? mean + sd * stream().normal()
        : value("normal mean sd", mean, sd);
  }

  @Override
  default double lognormal(double mean, double sd) {
    return value("lognormal mean sd", mean, sd);
  }

  @Override
  default double triangular(double min, double mode, double max) {
    return variates().draw("triangular min mode max", min, mode, max);
  }

  @Override
  default double pareto(double shape, double scale) {
    return value("pareto shape scale", shape, scale);
  }

  @Override
  default double chiSquare(double df) {
    return value("chiSquare df", df, 0);
  }

  @Override
  default double student(double df) {
    return value("student df", df, 0);
  }

  @Override
  default double f(double df1, double df2) {
    return value("f df1 df2", df1, df2);
  }

  @Override
  default double draw(String law) {
    return variates().draw(law);
  }

  @Override
  default double inverse(DoubleUnaryOperator quantile) {
    return UserLaws.inverse(stream(), quantile);
  }

  @Override
  default double rejection(DoubleUnaryOperator density, double min, double max, double bound) {
    return rejection(() -> uniform(min, max), density, bound);
  }

  @Override
  default double rejection(DoubleSupplier proposal, DoubleUnaryOperator ratio, double bound) {
    return UserLaws.rejection(stream(), proposal, ratio, bound);
  }

  private int index(String method, int size) {
    if (size == 0) {
      throw new ModelFault(
          "in a call to Rng, " + method + " has nothing to choose from; give it at least one item");
    }
    return stream().pick(size);
  }

  private int count(String form, double a, double b) {
    double count = value(form, a, b);
    if (count > Integer.MAX_VALUE) {
      throw new ModelFault(
          "in a call to Rng, "
              + form.substring(0, form.indexOf(' '))
              + " drew "
              + Words.number(count)
              + ", which no int can hold; use draw(\"...\"), which gives a double");
    }
    return (int) count;
  }

  private double value(String form, double a, double b) {
    return variates().draw(form, a, b, 0);
  }
}
