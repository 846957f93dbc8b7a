package dev.sojourn.internal.experiment.result;

import java.io.Serializable;
import java.util.List;

/** How a rare event was reached. */
public record RareStages(String metric, String importance, String method, List<Stage> stages)
    implements Serializable {
  public boolean isRestart() {
    return method.equals("RESTART");
  }

  /**
   * One threshold.
   *
   * @param trials those that go on from each crossing, or under fixed effort from all together
   * @param crossings how often one ordinary run would cross it, or under fixed effort the chance
   * @param share the part of the estimate that was met between here and the next threshold
   */
  public record Stage(double threshold, int trials, double crossings, double share)
      implements Serializable {}
}
