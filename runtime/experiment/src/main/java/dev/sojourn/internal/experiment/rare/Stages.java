package dev.sojourn.internal.experiment.rare;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Where and how much to split. A trial is at level i if i thresholds lie at or below its
 * importance.
 *
 * @param thresholds rising
 * @param factors under RESTART, how many trials go on from a crossing of each threshold
 * @param thinning under RESTART, the main trial splits at one in so many of its excursions
 * @param effort under fixed effort, the trials of each stage; 0 under RESTART
 * @param sawEvent whether the pilot reached the rare event
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Stages(
    double[] thresholds, int[] factors, long thinning, int effort, boolean sawEvent)
    implements Serializable {
  /**
   * How many levels below that of its birth a retrial lives on. A copy costs as much as a hundred
   * events, and a trial that hovers about a threshold would be copied at every turn.
   */
  private static final int PROLONGED = 2;

  int levelOf(double importance) {
    int at = Arrays.binarySearch(thresholds, importance + 0.0);
    return at >= 0 ? at + 1 : -at - 1;
  }

  /** The threshold at which a level begins, which is infinite beyond the first and the last. */
  double start(int level) {
    return level == 0
        ? Double.NEGATIVE_INFINITY
        : level > top() ? Double.POSITIVE_INFINITY : thresholds[level - 1];
  }

  /** Under RESTART, a trial has the weight of a level until it falls below this other one. */
  static int lowest(int level) {
    return Math.min(level, Math.max(1, level - PROLONGED));
  }

  int top() {
    return thresholds.length;
  }

  boolean isRestart() {
    return effort == 0;
  }
}
