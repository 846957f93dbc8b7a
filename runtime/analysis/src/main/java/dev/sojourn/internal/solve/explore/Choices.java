package dev.sojourn.internal.solve.explore;

import dev.sojourn.internal.solve.audit.Refusal;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Walks every way through the random choices of a routine, by running it once for each. A run
 * repeats the choices of the one before, up to the last that has another option.
 */
final class Choices {
  private static final int DEEPEST = 5_000;
  private static final int MOST_WAYS = 2_000_000;

  private int[] taken = new int[8];
  private int[] following = new int[8];
  private int replayed;
  private int depth;
  private int ways;
  private double probability;
  private double total;

  /** Starts on a new routine. */
  void begin() {
    replayed = 0;
    ways = 0;
    total = 0;
    rerun();
  }

  private void rerun() {
    depth = 0;
    probability = 1;
  }

  /** The probability of the choices of this run. */
  double probability() {
    return probability;
  }

  int choose(int options, IntToDoubleFunction share, String who) {
    if (depth == DEEPEST || options > MOST_WAYS) {
      throw endless(who);
    }
    if (depth == taken.length) {
      taken = Arrays.copyOf(taken, 2 * depth);
      following = Arrays.copyOf(following, 2 * depth);
    }
    int option = depth < replayed ? taken[depth] : possible(0, options, share);
    if (option < 0 || option >= options) {
      throw unsteady(who);
    }
    taken[depth] = option;
    following[depth++] = possible(option + 1, options, share);
    probability *= share.applyAsDouble(option);
    return option;
  }

  /** Prepares the next run, if any way is left. */
  boolean next(String who) {
    total += probability;
    replayed = depth;
    while (replayed > 0 && following[replayed - 1] < 0) {
      replayed--;
    }
    if (replayed == 0) {
      if (!(Math.abs(total - 1) < 1e-9)) {
        throw unsteady(who);
      }
      return false;
    } else if (++ways == MOST_WAYS) {
      throw endless(who);
    }
    taken[replayed - 1] = following[replayed - 1];
    rerun();
    return true;
  }

  private static int possible(int from, int options, IntToDoubleFunction share) {
    for (int option = from; option < options; option++) {
      if (share.applyAsDouble(option) > 0) {
        return option;
      }
    }
    return -1;
  }

  private static Refusal endless(String who) {
    return new Refusal(
        who + " has more random outcomes than can be listed; bound its loops and its choices");
  }

  static Refusal unsteady(String who) {
    return new Refusal(
        who
            + " acts differently each time from one state, so something outside @State steers it;"
            + " take all randomness from Rng, and keep all that changes in @State fields");
  }
}
