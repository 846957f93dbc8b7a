package dev.sojourn.internal.solve.chain;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import java.util.Arrays;

/**
 * The law at a given time, as a Poisson mixture of the steps of a discrete chain. All terms are
 * positive, and the mixture is cut only where its weights leave the range of a double.
 */
public final class Uniformization {
  private static final double MOST_WORK = 1e11;
  private static final double SETTLED = 1e-11;

  /** Beyond this much work, it pays to know the limit and stop on reaching it. */
  private static final double LONG = 1e8;

  /** Poisson weights further from the mean than these deviations and steps are below 1e-300. */
  private static final double DEVIATIONS = 38;

  private static final int MARGIN = 500;

  private final Chain chain;
  private final double[] staying;
  private final double pace;
  private double[] law;
  private double[] spare;

  private Uniformization(Chain chain, double[] initial) {
    this.chain = chain;
    double[] exits = chain.exitRates();
    // The slack keeps the steps aperiodic, and the one subtraction far from cancelling.
    pace = 1.05 * Arrays.stream(exits).max().orElse(0);
    staying = Arrays.stream(exits).map(exit -> 1 - exit / pace).toArray();
    law = Arrays.copyOf(initial, chain.size);
    spare = new double[chain.size];
  }

  /** The law at {@code time}, from a law at time 0 that may leave out its last zeros. */
  public static double[] lawAt(Chain chain, double[] initial, double time) {
    Uniformization steps = new Uniformization(chain, initial);
    return steps.pace * time == 0 ? steps.law : steps.mix(time);
  }

  private double[] mix(double time) {
    double mean = pace * time;
    double reach = DEVIATIONS * Math.sqrt(mean) + MARGIN;
    double skipped = Math.max(0, Math.floor(mean - reach));
    double workPerStep = 16.0 + chain.moves() + chain.size;
    double[] limit = skipped * workPerStep > LONG ? limit() : new double[0];
    boolean tooLong = !((mean + reach) * workPerStep <= MOST_WORK);
    for (long step = 0; tooLong || step < skipped; step++) {
      // No later step is further from the limit, in the largest ratio, than this one.
      if (limit.length > 0 && step % 64 == 0 && Vectors.gap(law, limit) <= SETTLED) {
        return limit;
      }
      if (tooLong && (limit.length == 0 || step * workPerStep > MOST_WORK / 4)) {
        throw new BadInput(
            "the law at time "
                + Words.number(time)
                + " takes about "
                + Words.number(Math.rint(mean))
                + " steps over "
                + chain.size
                + " states, which is too many; ask for an earlier time, or for the stationary law");
      }
      step();
    }
    double[] sum = new double[chain.size];
    for (double weight : weights(mean, (long) skipped, (long) (mean + reach))) {
      Vectors.addTo(sum, weight, law);
      step();
    }
    return Vectors.normalize(sum);
  }

  /** Empty where the limit depends on the start. */
  private double[] limit() {
    ClosedClasses classes = new ClosedClasses(chain);
    return classes.count() == 1 ? Stationary.of(chain, classes.states(0)).law() : new double[0];
  }

  /** Poisson weights up to a factor, from the mode outwards, less the zeros at the end. */
  private static double[] weights(double mean, long first, long last) {
    double[] weights = new double[(int) (last - first) + 1];
    int mode = (int) ((long) mean - first);
    weights[mode] = 1;
    for (int i = mode; i > 0; i--) {
      weights[i - 1] = weights[i] * (first + i) / mean;
    }
    int end = mode + 1;
    for (; end < weights.length && weights[end - 1] >= Double.MIN_NORMAL; end++) {
      weights[end] = weights[end - 1] * mean / (first + end);
    }
    return Arrays.copyOf(weights, end);
  }

  private void step() {
    double[] next = spare;
    Arrays.fill(next, 0);
    for (int state = 0; state < chain.size; state++) {
      // Subnormal numbers are slow, and would never decay to 0.
      if (law[state] > 1e-300) {
        next[state] += law[state] * staying[state];
        double share = law[state] / pace;
        for (int move = chain.first[state]; move < chain.first[state + 1]; move++) {
          next[chain.target[move]] += share * chain.rate[move];
        }
      }
    }
    spare = law;
    law = next;
  }
}
