package dev.sojourn.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C interrupts this thread and the process waits for it to print. */
final class Interruption extends Thread implements AutoCloseable {
  /** Output that nobody reads must not keep the process alive. */
  private static final long PATIENCE_SECONDS = 30;

  private final Thread worker = Thread.currentThread();
  private final CountDownLatch printed = new CountDownLatch(1);
  private boolean running = true;

  Interruption() {
    super("sojourn-interruption");
    Runtime.getRuntime().addShutdownHook(this);
  }

  @Override
  public void run() {
    synchronized (printed) {
      if (running) {
        worker.interrupt();
      }
    }
    try {
      if (!printed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        worker.interrupt();
      }
    } catch (InterruptedException e) {
      interrupt();
    }
  }

  /** From here on, the writing of results is left in peace. */
  void runIsOver() {
    synchronized (printed) {
      running = false;
      Thread.interrupted();
    }
  }

  @Override
  public void close() {
    printed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(this);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and has just been let go.
    }
  }
}
