package dev.sojourn.internal.spark;

import dev.sojourn.internal.experiment.run.Task;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Consecutive tasks that travel together, as the driver knows them. */
final class Batch {
  enum State {
    WAITING,
    RUNNING,
    DONE,
    /** Its one task reads a file that cannot be copied, so the driver runs it. */
    HOMEBOUND
  }

  /** Those that have no outcome yet. */
  final Deque<Task> tasks = new ArrayDeque<>();

  State state;
  @Nullable Reply reply;

  /** How many tasks are done, with the fraction of the one in hand. Spark's threads set it. */
  volatile double progress;

  Batch(State state) {
    this.state = state;
  }

  /** Moves up to {@code count} tasks from the front into a new batch. */
  Batch take(int count, State as) {
    Batch front = new Batch(as);
    while (front.tasks.size() < count && !tasks.isEmpty()) {
      front.tasks.add(tasks.removeFirst());
    }
    return front;
  }
}
