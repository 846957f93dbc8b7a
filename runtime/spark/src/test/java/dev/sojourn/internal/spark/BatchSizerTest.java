package dev.sojourn.internal.spark;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

/** Batches on an imagined executor, whose clock this test moves. */
class BatchSizerTest {
  private static final long SECOND = 1_000_000_000;

  private final BatchSizer sizer = new BatchSizer(1 << 30);
  private long now;

  @Test
  void aCostlyPreparationIsSpreadOverManyTasks() {
    settle(60 * SECOND, SECOND / 10, 10);
    assertThat(sizer.largest() / 10.0).isGreaterThan(9 * 60.0);
  }

  @Test
  void aLongReplicationIsNotTakenForPreparation() {
    settle(0, 60 * SECOND, 10);
    assertThat(sizer.largest()).isEqualTo(1);
  }

  @Test
  void largeOutcomesMakeSmallBatches() {
    settle(0, 1000, 1 << 20);
    assertThat(sizer.largest()).isAtMost(4);
  }

  @Test
  void aBatchOfUnexpectedlyLongTasksIsCutShort() {
    settle(0, 1000, 10);
    assertThat(sizer.largest()).isEqualTo(BatchSizer.MOST_TASKS);
    assertThat(run(0, 60 * SECOND, 10)).isEqualTo(1);
    assertThat(run(0, SECOND, 10)).isAtMost(3);
  }

  private void settle(long setup, long task, int bytes) {
    for (int i = 0; i < 10; i++) {
      run(setup, task, bytes);
    }
  }

  private int run(long setup, long task, int bytes) {
    Stopwatch watch = new Stopwatch(() -> now);
    now += setup;
    do {
      watch.pulse();
      now += task;
      watch.lap();
    } while (watch.count() < sizer.largest() && !watch.isOver(sizer.quota().nanos()));
    byte[] outcomes = new byte[watch.count() * bytes];
    sizer.learn(
        new Reply(watch.count(), outcomes, watch.taskNanos(), watch.setupNanos(), null, false));
    return watch.count();
  }
}
