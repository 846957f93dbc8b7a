package dev.sojourn.internal.process;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A thread that runs one process after another, taking turns with the kernel's thread. */
final class Worker implements Runnable {
  @Nullable Runnable task;

  @SuppressWarnings("NullAway.Init") // Set before the thread starts.
  Thread thread;

  private @Nullable Thread kernelThread;
  private volatile boolean hasTurn;
  private boolean closing;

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
