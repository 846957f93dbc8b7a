package dev.sojourn.internal.fit;

import dev.sojourn.internal.fault.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A family of laws with a first estimate of its parameters, from which the best are found. */
final class Candidate {
  /** How a parameter may move in the search. */
  enum Range {
    FIXED,
    POSITIVE,
    SHARE,
    REAL,
    /** Real, but held at 0 rather than below it. */
    NOT_NEGATIVE
  }

  /** A parameter and its first estimate. */
  record Start(Range range, double value) {}

  /** Printed parameters are as short as they can be within this loss of log-likelihood. */
  private static final double ROUNDING_LOSS = 0.005;

  final String family;
  private final Function<double[], String> text;
  private final Function<double[], Curve> curve;
  private final Start[] starts;

  Candidate(
      String family,
      Function<double[], String> text,
      Function<double[], Curve> curve,
      Start... starts) {
    this.family = family;
    this.text = text;
    this.curve = curve;
    this.starts = starts;
  }

  /** The text of a call, with the parameters in place of each # in turn. */
  static Function<double[], String> call(String template) {
    return parameters -> {
      String call = template;
      for (double parameter : parameters) {
        call = call.replaceFirst("#", Words.number(parameter));
      }
      return call;
    };
  }

  /** The shares of a two-way choice, which add up to 1 as they are printed. */
  static String weights(double share) {
    double rest = BigDecimal.ONE.subtract(BigDecimal.valueOf(share)).doubleValue();
    return "weights=[" + Words.number(share) + ", " + Words.number(rest) + "]";
  }

  /** This family beside a point mass at 0, whose share is one more parameter. */
  Candidate withZeros(double share) {
    int last = starts.length;
    Start[] more = Arrays.copyOf(starts, last + 1);
    more[last] = new Start(Range.SHARE, share);
    return new Candidate(
        "zero-inflated " + family,
        p ->
            "mixture(const(value=0), "
                + text.apply(Arrays.copyOf(p, last))
                + ", "
                + weights(p[last])
                + ")",
        p -> new Densities.ZeroInflated(p[last], curve.apply(p)),
        more);
  }

  /** This family of counts from 1 instead of 0, as the sizes of groups are. */
  Candidate fromOne() {
    return new Candidate(
        "shifted " + family,
        p -> "shift(" + text.apply(p) + ", by=1)",
        p -> new Densities.Shifted(curve.apply(p), 1),
        starts);
  }

  /** The most likely law, exactly as it is printed; empty if none can give the data. */
  Optional<FittedLaw> fit(Observations sample, Observations condensed) {
    int[] free =
        IntStream.range(0, starts.length).filter(i -> starts[i].range() != Range.FIXED).toArray();
    double[] best = moved(free, new double[free.length], sample.sd);
    if (!Double.isFinite(score(best, condensed))) {
      return Optional.empty();
    }
    if (free.length > 0) {
      double[] top =
          Simplex.maximum(free.length, move -> score(moved(free, move, sample.sd), condensed));
      best = moved(free, top, sample.sd);
    }
    best = shortened(best, condensed);
    double logLikelihood = score(best, sample);
    if (!Double.isFinite(logLikelihood)) {
      return Optional.empty();
    }
    Curve law = curve.apply(best);
    return Optional.of(
        new FittedLaw(
            family,
            text.apply(best),
            Arrays.stream(best).boxed().toList(),
            law,
            logLikelihood,
            Goodness.kolmogorovSmirnov(sample, law),
            Goodness.chiSquare(sample, law, best.length)));
  }

  private double[] moved(int[] free, double[] move, double unit) {
    double[] parameters = Arrays.stream(starts).mapToDouble(Start::value).toArray();
    for (int i = 0; i < free.length; i++) {
      double from = parameters[free[i]];
      parameters[free[i]] =
          switch (starts[free[i]].range()) {
            case FIXED -> from;
            case POSITIVE -> from * Math.exp(move[i]);
            case SHARE -> from / (from + (1 - from) * Math.exp(-move[i]));
            case REAL -> from + move[i] * unit;
            case NOT_NEGATIVE -> Math.max(0, from + move[i] * unit);
          };
    }
    return parameters;
  }

  private double[] shortened(double[] parameters, Observations sample) {
    double[] result = parameters.clone();
    double needed = score(parameters, sample) - ROUNDING_LOSS;
    for (int i = 0; i < result.length; i++) {
      for (int digits = 5; digits <= 17; digits++) {
        result[i] = BigDecimal.valueOf(parameters[i]).round(new MathContext(digits)).doubleValue();
        boolean keptWhole = starts[i].range() != Range.FIXED || parameters[i] % 1 != 0;
        if ((keptWhole || result[i] == parameters[i]) && score(result, sample) >= needed) {
          break;
        }
      }
    }
    return result;
  }

  /** The log-likelihood; minus infinity where the parameters make no law. */
  private double score(double[] parameters, Observations sample) {
    try {
      double score =
          Arrays.stream(parameters).allMatch(Double::isFinite)
              ? sample.logLikelihood(curve.apply(parameters))
              : Double.NaN;
      return Double.isFinite(score) ? score : Double.NEGATIVE_INFINITY;
    } catch (IllegalArgumentException | ArithmeticException e) {
      return Double.NEGATIVE_INFINITY;
    }
  }
}
