package dev.sojourn.internal.experiment.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The threads that run one piece of work. Each takes a few tasks, runs them, and folds whatever is
 * next in order, so that no hand-over between threads lies on the path of a short replication.
 */
final class TaskPool {
  private static final long TICK_MILLIS = 100;
  private static final long GRACE_NANOS = 2_000_000_000L;
  private static final long CHUNK_NANOS = 2_000_000;
  private static final int LARGEST_CHUNK = 256;

  private final Work work;
  private final int threads;
  private final Deque<Chunk> window = new ArrayDeque<>();
  private int started;
  private int working;
  private boolean exhausted;
  private boolean closed;
  private volatile boolean cancelled;
  private @Nullable Throwable crash;

  private final class Chunk implements Monitor {
    final List<Task> tasks = new ArrayList<>();
    final List<Outcome> outcomes = new ArrayList<>();
    volatile double progress;
    boolean done;

    @Override
    public void pulse(double fraction) {
      progress = outcomes.size() + fraction;
      if (cancelled) {
        throw new CancellationException();
      }
    }
  }

  TaskPool(Work work, int threads) {
    this.work = work;
    this.threads = threads;
  }

  synchronized void run() {
    startWorker();
    boolean interrupted = Thread.interrupted();
    cancelled = interrupted;
    long deadline = System.nanoTime() + GRACE_NANOS;
    // A handler that never returns must not keep finished results from the user.
    while (working > 0 && (!cancelled || System.nanoTime() - deadline < 0)) {
      if (!cancelled) {
        deadline = System.nanoTime() + GRACE_NANOS;
      }
      try {
        wait(TICK_MILLIS);
        work.tick(underway());
      } catch (InterruptedException e) {
        interrupted = true;
        cancelled = true;
        notifyAll();
      }
    }
    closed = true;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (crash instanceof Error error) {
      throw error;
    } else if (crash instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private double underway() {
    double sum = 0;
    for (Chunk chunk : window) {
      sum += chunk.progress;
    }
    return sum;
  }

  private void startWorker() {
    Thread thread =
        new Thread("sojourn-" + ++started) {
          @Override
          public void run() {
            runChunks();
          }
        };
    thread.setDaemon(true);
    thread.start();
    working++;
  }

  private void runChunks() {
    Throwable thrown = null;
    try {
      int size = 1;
      for (Chunk chunk = take(size); chunk != null; chunk = take(size)) {
        long began = System.nanoTime();
        for (int i = 0; i < chunk.tasks.size() && !cancelled; i++) {
          chunk.outcomes.add(Outcome.of(chunk.tasks.get(i), chunk));
        }
        boolean quick = System.nanoTime() - began < CHUNK_NANOS;
        size = quick ? Math.min(LARGEST_CHUNK, 2 * size) : Math.max(1, size / 2);
        deliver(chunk);
      }
    } catch (InterruptedException e) {
      thrown = new IllegalStateException("the model interrupted the thread that runs it", e);
    } catch (RuntimeException | Error e) {
      thrown = e;
    } finally {
      leave(thrown);
    }
  }

  private synchronized @Nullable Chunk take(int size) throws InterruptedException {
    while (window.size() >= 4 * threads && !cancelled) {
      wait();
    }
    Chunk chunk = new Chunk();
    while (chunk.tasks.size() < size && !exhausted && !cancelled) {
      Task task = work.next();
      if (task == null) {
        exhausted = true;
      } else {
        chunk.tasks.add(task);
      }
    }
    if (chunk.tasks.isEmpty()) {
      return null;
    }
    window.add(chunk);
    if (started < threads) {
      startWorker();
    }
    return chunk;
  }

  private synchronized void deliver(Chunk chunk) {
    chunk.done = true;
    chunk.progress = chunk.outcomes.size();
    boolean wasFull = window.size() >= 4 * threads;
    while (!closed && !window.isEmpty() && window.getFirst().done) {
      Chunk first = window.removeFirst();
      for (int i = 0; i < first.tasks.size() && !closed; i++) {
        closed = i == first.outcomes.size() || !work.accept(first.outcomes.get(i));
      }
    }
    if (closed) {
      cancelled = true;
    }
    if (wasFull || closed) {
      notifyAll();
    }
  }

  private synchronized void leave(@Nullable Throwable thrown) {
    if (thrown != null && !closed) {
      crash = thrown;
      closed = true;
      cancelled = true;
    }
    working--;
    notifyAll();
  }
}
