package dev.sojourn.internal.spark;

import dev.sojourn.internal.experiment.run.Outcome;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.run.Work;
import dev.sojourn.internal.spark.Batch.State;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * The tasks that have been drawn and not yet folded, in their order. It is all that the driver
 * holds of them, and it is bounded: when the oldest lags too far, no more are drawn.
 */
final class Window {
  private static final int MOST_BATCHES_A_CORE = 16;

  private final Work work;
  private final BatchSizer sizer;
  private final List<Batch> batches = new ArrayList<>();
  private ClassLoader loader = Window.class.getClassLoader();
  private int running;
  private long waitingTasks;
  private long heldTasks;
  private boolean exhausted;

  Window(Work work, BatchSizer sizer) {
    this.work = work;
    this.sizer = sizer;
  }

  /** The batches to start now, oldest first: enough that each core has another to go on with. */
  List<Batch> issue(int cores) {
    List<Batch> issued = new ArrayList<>();
    int slots = 2 * cores - running;
    // A job costs the driver more than a task, so free slots are left to gather.
    if (2 * slots < cores) {
      return issued;
    }
    sizer.spreadOver(cores);
    if (batches.size() < MOST_BATCHES_A_CORE * cores) {
      draw((long) slots * sizer.largest());
    }
    int size = sizer.size(waitingTasks, slots);
    for (int i = 0; waitingTasks > 0 && issued.size() < slots; i++) {
      Batch batch = batches.get(i);
      if (batch.state == State.WAITING) {
        if (batch.tasks.size() > size) {
          batch = batch.take(size, State.WAITING);
          batches.add(i, batch);
        }
        batch.state = State.RUNNING;
        waitingTasks -= batch.tasks.size();
        issued.add(batch);
      }
    }
    running += issued.size();
    return issued;
  }

  private void draw(long wanted) {
    Batch fresh = new Batch(State.WAITING);
    while (!exhausted && waitingTasks < wanted && sizer.hasRoomBeside(heldTasks)) {
      Task task = work.next();
      if (task == null) {
        exhausted = true;
      } else {
        loader = task.scenario().blueprint().getClass().getClassLoader();
        fresh.tasks.add(task);
        waitingTasks++;
        heldTasks++;
      }
    }
    if (!fresh.tasks.isEmpty()) {
      batches.add(fresh);
    }
  }

  /** Keeps a batch's outcomes. Its tasks that were not run wait again, in their place. */
  void receive(Batch batch, Reply reply) {
    sizer.learn(reply);
    running--;
    List<Batch> parts = new ArrayList<>();
    if (reply.count() > 0) {
      Batch done = batch.take(reply.count(), State.DONE);
      done.tasks.clear();
      done.reply = reply;
      done.progress = reply.count();
      parts.add(done);
    }
    if (reply.homebound()) {
      parts.add(batch.take(1, State.HOMEBOUND));
    }
    if (!batch.tasks.isEmpty()) {
      waitingTasks += batch.tasks.size();
      parts.add(batch.take(batch.tasks.size(), State.WAITING));
    }
    int place = batches.indexOf(batch);
    batches.remove(place);
    batches.addAll(place, parts);
  }

  /** Folds the outcomes that are next in order. False once the work is over. */
  boolean fold() {
    while (!batches.isEmpty()) {
      State state = batches.get(0).state;
      if (state == State.WAITING || state == State.RUNNING) {
        return true;
      }
      if (!fold(batches.remove(0))) {
        return false;
      }
    }
    return !exhausted;
  }

  private boolean fold(Batch batch) {
    Reply reply = batch.reply;
    if (reply == null) {
      return accept(Outcome.of(batch.tasks.getFirst(), Window::heedInterrupt));
    }
    Unpacker outcomes = new Unpacker(reply.outcomes(), loader);
    for (int i = 0; i < reply.count(); i++) {
      if (!accept(outcomes.next(Outcome.class))) {
        return false;
      }
    }
    return true;
  }

  private boolean accept(Outcome outcome) {
    heldTasks--;
    return work.accept(outcome);
  }

  @SuppressWarnings("UnusedVariable")
  private static void heedInterrupt(double fraction) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** Whether no reply is to be expected. */
  boolean isIdle() {
    return running == 0;
  }

  double underway() {
    double sum = 0;
    for (Batch batch : batches) {
      sum += batch.progress;
    }
    return sum;
  }
}
