package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The threads of one replication. Running it ends them all. */
final class WorkerPool implements Runnable {
  private static final int MOST_REFUSALS = 1_000;

  private final Queue<Worker> all = new ConcurrentLinkedQueue<>();
  private final ArrayDeque<Worker> idle = new ArrayDeque<>();
  private final ThreadFactory platform = Executors.defaultThreadFactory();
  private final LockWatch watch = new LockWatch(all);
  private final Scheduler scheduler;
  private ThreadFactory factory = virtualIfPossible();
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

  /** Before Java 24, a virtual thread that waits with a lock keeps one of a few real ones. */
  Worker hire(Runnable process, boolean waitsInLocks) {
    if (waitsInLocks) {
      factory = platform;
    }
    while (!idle.isEmpty() && idle.element().origin != factory) {
      idle.pop();
    }
    Worker worker = idle.isEmpty() ? newWorker() : idle.pop();
    worker.task = process;
    return worker;
  }

  /** Lets a worker run until its process waits or ends. */
  void resume(Worker worker) {
    watch.requireNoDeadlock();
    watch.handTo(worker.thread);
    worker.resume();
    watch.handTo(Thread.currentThread());
    watch.requireNoDeadlock();
  }

  void dismiss(Worker worker) {
    idle.push(worker);
  }

  @Override
  public void run() {
    // With this raised, a wait in a finally block is refused, and comes to refuseIfClosing.
    scheduler.kernel.enterCallback();
    for (Worker worker : all) {
      if (watch.foundDeadlock()) {
        worker.abandon();
        continue;
      }
      closing = worker;
      refusals = 0;
      watch.handTo(worker.thread);
      worker.close();
      if (refusals <= MOST_REFUSALS) {
        join(worker.thread);
      }
    }
    watch.stop();
    all.clear();
    idle.clear();
  }

  /** Keeps a process unwinding. One that swallows every Error in a loop can only be left asleep. */
  void refuseIfClosing() {
    if (watch.foundDeadlock()) {
      throw new Closed();
    }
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
    try {
      Worker worker = new Worker(factory);
      worker.thread.start();
      all.add(worker);
      return worker;
    } catch (OutOfMemoryError e) {
      throw new ModelFault(
          "no thread is left for a process, with "
              + all.size()
              + " alive; follow the warning [ThreadedProcess] so that the process needs none, or"
              + " run on Java 21 or later, whose threads are cheap");
    }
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
