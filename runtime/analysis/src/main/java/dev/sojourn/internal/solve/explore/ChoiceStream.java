package dev.sojourn.internal.solve.explore;

import dev.sojourn.internal.random.Stream;
import java.util.function.IntToDoubleFunction;

/** A stream whose discrete choices are dictated. */
abstract class ChoiceStream extends Stream {
  /** One of so many options, given the probability of each. */
  abstract int decide(int options, IntToDoubleFunction share);

  @Override
  public final boolean enumerates() {
    return true;
  }

  @Override
  public final boolean bernoulli(double p) {
    return decide(2, option -> option == 0 ? 1 - p : p) == 1;
  }

  @Override
  public final int pick(int n) {
    return decide(n, option -> 1.0 / n);
  }

  @Override
  public final int choose(double[] weights) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    double total = sum;
    return decide(weights.length, option -> weights[option] / total);
  }
}
