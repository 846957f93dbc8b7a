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
  int levelOf(double importance) {
    int at = Arrays.binarySearch(thresholds, importance + 0.0);
    return at >= 0 ? at + 1 : -at - 1;
  }

  int top() {
    return thresholds.length;
  }

  boolean isRestart() {
    return effort == 0;
  }
}
