package dev.sojourn.internal.spark;

import java.util.function.LongSupplier;

/**
 * Times the tasks of a batch. The first one also loads classes, reads the files of laws and solves
 * for a steady start, which the others get for nothing, so that cost is told apart.
 */
final class Stopwatch {
  private final LongSupplier clock;
  private final long began;
  private int count;
  private long firstSilence = -1;
  private long first;
  private long later;

  Stopwatch(LongSupplier clock) {
    this.clock = clock;
    began = clock.getAsLong();
  }

  /** A task is firing events, so its preparations are over. */
  void pulse() {
    if (firstSilence < 0) {
      firstSilence = clock.getAsLong() - began;
    }
  }

  /** A task has ended. */
  void lap() {
    pulse();
    long elapsed = clock.getAsLong() - began;
    first = count++ == 0 ? elapsed : first;
    later = elapsed - first;
  }

  int count() {
    return count;
  }

  /** Whether to hand back the rest of the batch, for other cores to share. */
  boolean isOver(long limitNanos) {
    return later > limitNanos || taskNanos() >= BatchSizer.LONG_NANOS;
  }

  /** The mean time of a task. A lone one cannot pass for long by what may be preparation. */
  double taskNanos() {
    return Math.max(
        1,
        count > 1
            ? later / (count - 1.0)
            : Math.min(first, first - firstSilence + BatchSizer.LONG_NANOS / 2));
  }

  /** What the batch cost beyond its tasks; 0 until there are two to compare. */
  double setupNanos() {
    return count > 1 ? Math.max(0, Math.min((double) firstSilence, first - taskNanos())) : 0;
  }
}
