package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/** Laws that a modeller defines by a function. */
public final class UserLaws {
  static final int MOST_TRIES = 1_000_000;

  /** A density that touches its bound may pass it by a rounding error. */
  private static final double SLACK = 1e-12;

  private UserLaws() {}

  /** The inverse distribution function at a uniform. */
  public static double inverse(Stream stream, DoubleUnaryOperator quantile) {
    double u = stream.uniform();
    double value = quantile.applyAsDouble(u);
    if (Double.isNaN(value)) {
      throw new ModelFault(
          "the inverse function gives NaN at u = "
              + Words.number(u)
              + "; it must give a number for every u between 0 and 1");
    }
    return value;
  }

  /** Proposals, each kept with probability {@code height(x) / bound}, until one is kept. */
  public static double rejection(
      Stream stream, DoubleSupplier proposal, DoubleUnaryOperator height, double bound) {
    if (!ArgumentRule.POSITIVE.allows(bound)) {
      throw new ModelFault(ArgumentRule.POSITIVE.broken("rejection", "bound", Words.number(bound)));
    }
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      double x = proposal.getAsDouble();
      double y = height.applyAsDouble(x);
      // Passing the bound would flatten the law's peak without any sign of it.
      if (!(y >= 0 && y <= bound * (1 + SLACK))) {
        throw new ModelFault(
            "rejection's function is "
                + Words.number(y)
                + " at "
                + Words.number(x)
                + ", but it must lie between 0 and the bound, "
                + Words.number(bound)
                + (y > bound ? "; raise the bound" : "; correct the function"));
      }
      if (stream.uniform() * bound < y) {
        return x;
      }
    }
    throw new ModelFault(
        "rejection kept none of a million proposals; propose values where the function is above 0,"
            + " or lower the bound of "
            + Words.number(bound));
  }
}
