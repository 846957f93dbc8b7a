package dev.sojourn.internal.kernel;

import dev.sojourn.internal.copy.Shared;
import dev.sojourn.internal.param.Parameters;
import dev.sojourn.internal.random.Streams;

/**
 * All that one replication is given.
 *
 * @param seed for messages; the streams already hold it
 * @param replication counted from 0, and shown from 1
 * @param until infinite when the run ends by itself
 * @param warmup for the model to read; the caller discards the statistics
 * @param step zero when there is none
 * @param stepping whether events fire at the end of their step
 * @param threadedProcesses whether every process runs on a thread
 */
public record Setup(
    Parameters parameters,
    Streams streams,
    long seed,
    long replication,
    double until,
    double warmup,
    double step,
    boolean stepping,
    boolean randomTies,
    boolean threadedProcesses)
    implements Shared {

  public Setup with(Parameters otherParameters, Streams otherStreams) {
    return new Setup(
        otherParameters,
        otherStreams,
        seed,
        replication,
        until,
        warmup,
        step,
        stepping,
        randomTies,
        threadedProcesses);
  }
}
