package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The threads of one replication. Running it ends them all. */
final class WorkerPool implements Runnable {
  private static final int MOST_REFUSALS = 1_000;

  private final List<Worker> all = new ArrayList<>();
  private final ArrayDeque<Worker> idle = new ArrayDeque<>();
  private final ThreadFactory factory = virtualIfPossible();
  private final Scheduler scheduler;
  private @Nullable Worker closing;
  private int refusals;

  /** Unwinds a process whose replication is over. */
  static final class Closed extends Error {
    private static final long serialVersionUID = 1L;

    Closed() {
      super("the replication is over", null, false, false);
    }
  }

  WorkerPool(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  Worker hire(Runnable process) {
    Worker worker = idle.isEmpty() ? newWorker() : idle.pop();
    worker.task = process;
    return worker;
  }

  void dismiss(Worker worker) {
    idle.push(worker);
  }

  @Override
  public void run() {
    // With this raised, a wait in a finally block is refused, and comes to refuseIfClosing.
    scheduler.callbacks++;
    for (Worker worker : all) {
      closing = worker;
      refusals = 0;
      worker.close();
      if (refusals <= MOST_REFUSALS) {
        join(worker.thread);
      }
    }
    all.clear();
    idle.clear();
  }

  /** Keeps a process unwinding. One that swallows every Error in a loop can only be left asleep. */
  void refuseIfClosing() {
    if (closing == null) {
      return;
    }
    if (++refusals > MOST_REFUSALS) {
      closing.giveTurnBack();
      while (true) {
        LockSupport.park(this);
      }
    }
    throw new Closed();
  }

  private Worker newWorker() {
    Worker worker = new Worker();
    try {
      worker.thread = factory.newThread(worker);
      worker.thread.setName("sojourn-process");
      worker.thread.setDaemon(true);
      worker.thread.start();
    } catch (OutOfMemoryError e) {
      throw new ModelFault(
          "no thread is left for a process, with "
              + all.size()
              + " alive; follow the compiler's note so that the process is compiled, or run on"
              + " Java 21 or later, whose threads are cheap");
    }
    all.add(worker);
    return worker;
  }

  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static ThreadFactory virtualIfPossible() {
    try {
      Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
      return (ThreadFactory)
          Class.forName("java.lang.Thread$Builder").getMethod("factory").invoke(builder);
    } catch (ReflectiveOperationException e) {
      return Executors.defaultThreadFactory();
    }
  }
}
