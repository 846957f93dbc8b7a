package dev.sojourn.internal.process;

import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A thread that runs one process after another, taking turns with the kernel's thread. */
final class Worker implements Runnable {
  final ThreadFactory origin;
  final Thread thread;
  @Nullable Runnable task;

  private @Nullable Thread kernelThread;
  private volatile boolean hasTurn;
  private volatile boolean closing;

  Worker(ThreadFactory origin) {
    this.origin = origin;
    thread = origin.newThread(this);
    thread.setName("sojourn-process");
    thread.setDaemon(true);
  }

  @Override
  public void run() {
    awaitTurn(true);
    while (!closing && task != null) {
      task.run();
      task = null;
      if (!closing) {
        giveTurnBack();
        awaitTurn(true);
      }
    }
    giveTurnBack();
  }

  /** On the kernel's thread: lets the process run until it waits or ends. */
  void resume() {
    kernelThread = Thread.currentThread();
    hasTurn = true;
    LockSupport.unpark(thread);
    awaitTurn(false);
  }

  /** On this thread: lets the kernel run until the process is woken. */
  void pause() {
    giveTurnBack();
    awaitTurn(true);
    if (closing) {
      throw new WorkerPool.Closed();
    }
  }

  /** On the kernel's thread: unwinds the process, if there is one, and ends the thread. */
  void close() {
    closing = true;
    resume();
  }

  /** On any thread: has the process unwind and the thread end, and waits for neither. */
  void abandon() {
    closing = true;
    hasTurn = true;
    LockSupport.unpark(thread);
  }

  void giveTurnBack() {
    Thread next = kernelThread;
    hasTurn = false;
    LockSupport.unpark(next);
  }

  /** An interrupt of the thread is kept for whoever asked, as neither side can leave halfway. */
  private void awaitTurn(boolean wanted) {
    boolean interrupted = false;
    while (hasTurn != wanted) {
      LockSupport.park(this);
      interrupted |= Thread.interrupted();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
