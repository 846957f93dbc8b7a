package dev.sojourn.internal.spark;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What an executor made of a batch. It may have stopped early, and the driver sends the rest again.
 *
 * @param count how many tasks it ran, from the first on
 * @param outcomes theirs, kept as bytes until their turn to be folded
 * @param taskNanos how long a task took, on average
 * @param setupNanos how much longer the first one took to get going
 * @param wanted a file that the next task needs, and the executor has not heard of
 * @param homebound whether the next task needs a file that cannot be copied
 */
@SuppressWarnings("ArrayRecordComponent")
record Reply(
    int count,
    byte[] outcomes,
    double taskNanos,
    double setupNanos,
    @Nullable String wanted,
    boolean homebound)
    implements Serializable {}
