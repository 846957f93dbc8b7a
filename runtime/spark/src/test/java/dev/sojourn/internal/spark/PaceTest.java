package dev.sojourn.internal.spark;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

/** Batches on an imagined executor, whose clock this test moves. */
class PaceTest {
  private static final long SECOND = 1_000_000_000;

  private final Pace pace = new Pace(1 << 30);
  private long now;

  @Test
  void aCostlyPreparationIsSpreadOverManyTasks() {
    settle(60 * SECOND, SECOND / 10, 10);
    assertThat(pace.largest() / 10.0).isGreaterThan(9 * 60.0);
  }

  @Test
  void aLongReplicationIsNotTakenForPreparation() {
    settle(0, 60 * SECOND, 10);
    assertThat(pace.largest()).isEqualTo(1);
  }

  @Test
  void largeOutcomesMakeSmallBatches() {
    settle(0, 1000, 1 << 20);
    assertThat(pace.largest()).isAtMost(4);
  }

  @Test
  void aBatchOfUnexpectedlyLongTasksIsCutShort() {
    settle(0, 1000, 10);
    assertThat(pace.largest()).isEqualTo(Pace.MOST_TASKS);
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
    } while (watch.count() < pace.largest() && !watch.isOver(pace.quota().nanos()));
    byte[] outcomes = new byte[watch.count() * bytes];
    pace.learn(
        new Reply(watch.count(), outcomes, watch.taskNanos(), watch.setupNanos(), null, false));
    return watch.count();
  }
}
