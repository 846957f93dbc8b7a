package dev.sojourn.internal.spark;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Model;
import dev.sojourn.Source;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.run.Monitor;
import dev.sojourn.internal.experiment.run.Outcome;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.run.Work;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The driver's side alone, with this test as the cluster. */
class WindowTest {
  private static final double MILLISECOND = 1e6;

  @Model(until = 1)
  static class Blink {
    @Source(dist = "exp", rate = 1)
    void tick() {}
  }

  private record Numbered(Scenario scenario, long number) implements Task {
    @Override
    public Serializable run(Monitor monitor) {
      return number;
    }
  }

  /** Requires each number once, in order. */
  private static final class Counting implements Work {
    final Scenario scenario = ((Experiments) BlinkSimulator.experiment()).plan().scenario(0);
    final long total;
    long drawn;
    long folded;
    long mostHeld;

    Counting(long total) {
      this.total = total;
    }

    @Override
    public Task next() {
      mostHeld = Math.max(mostHeld, drawn - folded);
      return drawn < total ? new Numbered(scenario, drawn++) : null;
    }

    @Override
    public boolean accept(Outcome outcome) {
      assertThat(outcome.value()).isEqualTo(folded++);
      return true;
    }

    @Override
    public void tick(double underway) {}
  }

  @Test
  void outcomesFoldInOrderHoweverRepliesComeAndWhereverTheyStop() {
    Random random = new Random(1);
    Counting work = new Counting(30_000);
    Window window = new Window(work, new BatchSizer(1 << 28));
    List<Batch> running = new ArrayList<>();
    while (window.fold()) {
      running.addAll(window.issue(1 + random.nextInt(8)));
      if (!running.isEmpty()) {
        Batch batch = running.remove(random.nextInt(running.size()));
        int size = batch.tasks.size();
        int count = random.nextBoolean() ? size : random.nextInt(size);
        boolean homebound = count < size && random.nextBoolean();
        window.receive(
            batch, reply(batch, count, 20 * MILLISECOND * random.nextDouble(), homebound));
      }
    }
    assertThat(work.folded).isEqualTo(30_000);
  }

  @Test
  void aStragglerStopsTheDrawingOnceMemoryIsSpent() {
    Counting work = new Counting(Long.MAX_VALUE);
    Window window = new Window(work, new BatchSizer(1_000_000));
    List<Batch> running = new ArrayList<>(window.issue(4));
    Batch straggler = running.remove(0);
    while (!running.isEmpty() && work.drawn < 100_000) {
      finish(window, running.remove(0), 1);
      running.addAll(window.issue(4));
    }
    assertThat(work.folded).isEqualTo(0);
    assertThat(work.mostHeld).isAtMost(10_000);

    finish(window, straggler, 1);
    assertThat(work.folded).isEqualTo(work.drawn);
    assertThat(window.issue(4)).hasSize(8);
  }

  @Test
  void shortTasksAreGroupedAndLongOnesGoAlone() {
    assertThat(sizesOnceMeasured(Long.MAX_VALUE, 2, MILLISECOND)).contains(500);
    assertThat(sizesOnceMeasured(Long.MAX_VALUE, 1000, 100 * MILLISECOND)).contains(40);
    assertThat(sizesOnceMeasured(Long.MAX_VALUE, 2, 60_000 * MILLISECOND)).containsExactly(1);
  }

  @Test
  void theLastTasksAreSharedOut() {
    assertThat(sizesOnceMeasured(8 + 80, 4, 10 * MILLISECOND)).containsExactly(10);
  }

  @Test
  void tasksThatTurnOutLongAreSplitAgain() {
    Window window = new Window(new Counting(4 + 2000), new BatchSizer(1 << 28));
    window.issue(2).forEach(batch -> finish(window, batch, MILLISECOND));
    List<Batch> large = window.issue(2);
    large.forEach(batch -> window.receive(batch, reply(batch, 1, 60_000 * MILLISECOND, false)));
    assertThat(window.issue(2).stream().map(batch -> batch.tasks.size()))
        .containsExactly(1, 1, 1, 1);
  }

  private static List<Integer> sizesOnceMeasured(long total, int cores, double taskNanos) {
    Window window = new Window(new Counting(total), new BatchSizer(1 << 28));
    window.issue(cores).forEach(batch -> finish(window, batch, taskNanos));
    return window.issue(cores).stream().map(batch -> batch.tasks.size()).distinct().toList();
  }

  private static void finish(Window window, Batch batch, double taskNanos) {
    window.receive(batch, reply(batch, batch.tasks.size(), taskNanos, false));
    window.fold();
  }

  private static Reply reply(Batch batch, int count, double taskNanos, boolean homebound) {
    Packer outcomes = new Packer();
    batch.tasks.stream().limit(count).forEach(task -> outcomes.add(Outcome.of(task, Monitor.NONE)));
    return new Reply(count, outcomes.bytes(), taskNanos, 0, null, homebound);
  }
}
