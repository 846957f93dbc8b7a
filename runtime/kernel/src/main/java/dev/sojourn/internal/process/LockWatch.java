package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Ends a run on threads that would hang: a process waits inside {@code synchronized}, and the one
 * thread that may run wants the same lock. All the others are unwound, which frees it.
 */
final class LockWatch implements Runnable {
  private static final long PAUSE_NANOS = 100_000_000;

  /** The JVM does not say who has the lock that a virtual thread wants, so time has to tell. */
  private static final int PAUSES_WITHOUT_OWNER = 50;

  private static final long UNKNOWN = -1;

  /** One hand-over. */
  private record Turn(Thread thread) {}

  private final Queue<Worker> workers;
  private volatile @Nullable Turn turn;
  private volatile boolean deadlock;
  private volatile boolean stopped;
  private @Nullable Thread watcher;
  private boolean reported;

  LockWatch(Queue<Worker> workers) {
    this.workers = workers;
  }

  void handTo(Thread thread) {
    turn = new Turn(thread);
    if (watcher == null) {
      watcher = new Thread(this, "sojourn-lock-watch");
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  boolean foundDeadlock() {
    return deadlock;
  }

  void requireNoDeadlock() {
    if (deadlock && !reported) {
      reported = true;
      throw new ModelFault(
          "a process on a thread waits inside synchronized, and other code of the model needs the"
              + " same lock; remove synchronized, as only one process runs at a time, and take a"
              + " Resource to keep others out during a wait");
    }
  }

  void stop() {
    stopped = true;
    LockSupport.unpark(watcher);
    requireNoDeadlock();
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A later turn of the same thread is progress.
  public void run() {
    Turn blocked = null;
    int pauses = 0;
    while (!stopped) {
      LockSupport.parkNanos(this, PAUSE_NANOS);
      Turn now = turn;
      if (now == null || now.thread().getState() != Thread.State.BLOCKED) {
        blocked = null;
        continue;
      }
      pauses = now == blocked ? pauses + 1 : 0;
      blocked = now;
      long owner = pauses == 0 ? UNKNOWN : ownerOfLock(now.thread());
      if (owner == UNKNOWN ? pauses >= PAUSES_WITHOUT_OWNER : isWorker(owner)) {
        deadlock = true;
        workers.stream().filter(other -> other.thread != now.thread()).forEach(Worker::abandon);
        return;
      }
    }
  }

  @SuppressWarnings("deprecation") // Its successor came with Java 19.
  private boolean isWorker(long id) {
    return workers.stream().anyMatch(worker -> worker.thread.getId() == id);
  }

  @SuppressWarnings("deprecation") // Its successor came with Java 19.
  private static long ownerOfLock(Thread thread) {
    try {
      ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId());
      return info == null ? UNKNOWN : info.getLockOwnerId();
    } catch (LinkageError withoutManagementModule) {
      return UNKNOWN;
    }
  }
}
