package dev.sojourn.internal.experiment.replicate;

import java.io.Serializable;

/**
 * The little that an optimization keeps of a replication.
 *
 * @param sums the two sums of each response, side by side; none if the run was given up
 * @param fingerprint the same for two runs only if all their metrics are
 * @param growth the sign that the model is unstable, in words; empty if there is none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and made once for each replication.
public record Responses(double[] sums, long events, long fingerprint, String growth)
    implements Serializable {
  /** Whether the run was given up, before a queue filled the memory. */
  public boolean overflowed() {
    return sums.length == 0 && !growth.isEmpty();
  }
}
