package dev.sojourn.internal.solve.chain;

import dev.sojourn.internal.fault.BadInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;

/**
 * Propp and Wilson's coupling from the past. Copies of the chain start from every state, ever
 * further back and with the same random numbers, until all have met by time 0. Where they stand has
 * exactly the stationary law. No order on the states is needed. Threads may share one.
 */
public final class PastCoupling {
  private static final double MOST_WORK = 4e9;

  /**
   * In one step of so many, each copy tosses a coin of its own to sit out. Without that, copies on
   * a ring would keep their distance for ever.
   */
  private static final int LOOSE = 8;

  private final Chain chain;
  private final int[] states;

  /** Each source has a stretch of a line, as long as its highest rate in any state. */
  private final double[] stretchEnds;

  public PastCoupling(Chain whole, int[] closedClass) {
    chain = whole.within(closedClass);
    states = closedClass.clone();
    int causes = 1;
    for (int move = 0; move < chain.moves(); move++) {
      causes = Math.max(causes, chain.cause[move] + 1);
    }
    stretchEnds = new double[causes];
    double[] sums = new double[causes];
    for (int state = 0; state < chain.size; state++) {
      for (int move = chain.first[state]; move < chain.first[state + 1]; move++) {
        int cause = chain.cause[move];
        sums[cause] += chain.rate[move];
        stretchEnds[cause] = Math.max(stretchEnds[cause], sums[cause]);
      }
      for (int move = chain.first[state]; move < chain.first[state + 1]; move++) {
        sums[chain.cause[move]] = 0;
      }
    }
    for (int cause = 1; cause < causes; cause++) {
      stretchEnds[cause] += stretchEnds[cause - 1];
    }
  }

  /** One state, drawn with the given supply of random bits. */
  public int sample(LongSupplier bits) {
    // Span k has 2^k steps, and ends where span k - 1 starts. Its seed stands for all its numbers.
    List<Long> seeds = new ArrayList<>();
    Copies copies = new Copies();
    do {
      seeds.add(bits.getAsLong());
      copies.startEverywhere();
      for (int span = seeds.size() - 1; span >= 0; span--) {
        SplittableRandom random = new SplittableRandom(seeds.get(span));
        for (long step = 0; step < 1L << span; step++) {
          copies.step(random);
        }
      }
    } while (copies.count > 1);
    return states[copies.at[0]];
  }

  private int next(int state, int cause, double point) {
    double rest = point;
    for (int move = chain.first[state]; move < chain.first[state + 1]; move++) {
      if (chain.cause[move] == cause) {
        rest -= chain.rate[move];
        if (rest < 0) {
          return chain.target[move];
        }
      }
    }
    return state;
  }

  private int causeAt(double point) {
    int low = 0;
    int high = stretchEnds.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (point < stretchEnds[middle]) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** A coin that depends on the step and the state only, as the reuse of the past demands. */
  private static boolean sitsOut(long key, int state) {
    return new SplittableRandom(key + state).nextBoolean();
  }

  /** The distinct states at which copies stand. */
  private final class Copies {
    private final int[] at = new int[chain.size];
    private final long[] takenAt = new long[chain.size];
    private int count;
    private long work;

    void startEverywhere() {
      Arrays.setAll(at, state -> state);
      count = at.length;
    }

    void step(SplittableRandom random) {
      work += count + 4;
      if (work > MOST_WORK) {
        throw new BadInput(
            "coupling from the past gave up: the copies of the chain from its "
                + chain.size
                + " states are too slow to meet; make the model smaller, or use a warm-up");
      }
      double point = random.nextDouble() * stretchEnds[stretchEnds.length - 1];
      boolean loose = random.nextInt(LOOSE) == 0;
      long key = random.nextLong();
      int cause = causeAt(point);
      double within = point - (cause == 0 ? 0 : stretchEnds[cause - 1]);
      int kept = 0;
      for (int i = 0; i < count; i++) {
        int state = loose && sitsOut(key, at[i]) ? at[i] : next(at[i], cause, within);
        if (takenAt[state] != work) {
          takenAt[state] = work;
          at[kept++] = state;
        }
      }
      count = kept;
    }
  }
}
