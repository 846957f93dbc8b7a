package dev.sojourn.internal.spark;

import java.io.Serializable;

/**
 * Sizes batches from what earlier ones took: long enough to hide Spark's cost for each task, and
 * small enough to fit the driver. It changes no digit, since outcomes are folded one by one.
 */
final class BatchSizer {
  /** A task this long needs no company. */
  static final long LONG_NANOS = 10_000_000_000L;

  static final int MOST_TASKS = 8192;

  private static final long AIM_NANOS = 500_000_000;
  // One driver starts every batch, so more cores must each ask less often.
  private static final long AIM_NANOS_A_CORE = 4_000_000;
  private static final long LEAST_NANOS = 20_000_000;
  private static final int SETUPS_A_BATCH = 10;
  private static final int MOST_REPLY_BYTES = 4 << 20;
  private static final int TASK_BYTES = 100;

  private final long memory;
  private int cores = 1;
  // Sums in which each reply counts twice as much as the one before it.
  private double tasks;
  private double nanos;
  private double bytes;
  private double setup;

  /** When an executor hands back the rest of a batch whose tasks outgrow what was expected. */
  record Quota(long nanos, long bytes) implements Serializable {}

  /** Takes the number of bytes that tasks and outcomes may fill on the driver. */
  BatchSizer(long memory) {
    this.memory = memory;
  }

  void spreadOver(int cores) {
    this.cores = cores;
  }

  void learn(Reply reply) {
    if (reply.count() > 0) {
      tasks = tasks / 2 + reply.count();
      nanos = nanos / 2 + reply.count() * reply.taskNanos();
      bytes = bytes / 2 + reply.outcomes().length;
    }
    if (reply.count() > 1) {
      setup = (setup + reply.setupNanos()) / 2;
    }
  }

  /** The size of a batch while tasks are plentiful. */
  int largest() {
    if (tasks == 0 || nanos / tasks >= LONG_NANOS) {
      return 1;
    }
    // Only a second task shows how much of the first went on preparation.
    double byTime = Math.max(2, aimNanos() * tasks / nanos);
    double byMemory = replyBytes() / weight();
    return (int) Math.max(1, Math.min(MOST_TASKS, Math.min(byTime, byMemory)));
  }

  /** The size that shares the waiting tasks among the slots, unless that makes batches trivial. */
  int size(long waiting, int slots) {
    double share = Math.ceil((double) waiting / slots);
    double least = tasks == 0 ? 1 : LEAST_NANOS * tasks / nanos;
    return (int) Math.min(largest(), Math.max(1, Math.max(share, least)));
  }

  Quota quota() {
    return new Quota(2 * aimNanos(), 2 * replyBytes());
  }

  /** Whether the driver can take on a task beside those it holds. */
  boolean hasRoomBeside(long held) {
    return held * weight() < memory;
  }

  private long aimNanos() {
    return Math.max(Math.max(AIM_NANOS, cores * AIM_NANOS_A_CORE), (long) (SETUPS_A_BATCH * setup));
  }

  private long replyBytes() {
    return Math.min(MOST_REPLY_BYTES, memory / (4L * cores));
  }

  private double weight() {
    return TASK_BYTES + (tasks == 0 ? 0 : bytes / tasks);
  }
}
