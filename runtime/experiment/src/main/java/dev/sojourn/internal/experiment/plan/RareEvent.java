package dev.sojourn.internal.experiment.plan;

import java.io.Serializable;

/**
 * A metric that is to be estimated by splitting.
 *
 * @param importance what says how near the event is, or several joined by "+"; empty for the
 *     default
 */
public record RareEvent(String metric, String importance) implements Serializable {
  /** Fewer repeats hide the skew of their estimates. */
  public static final int FEWEST_REPEATS = 30;
}
