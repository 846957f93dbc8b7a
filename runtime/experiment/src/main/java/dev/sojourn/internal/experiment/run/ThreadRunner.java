package dev.sojourn.internal.experiment.run;

/** Runs tasks on the threads of this machine. */
public final class ThreadRunner implements Runner {
  private final int threads;

  public ThreadRunner(int threads) {
    this.threads = threads;
  }

  @Override
  public void run(Work work) {
    new TaskPool(work, threads).run();
  }

  @Override
  public int breadth() {
    return Math.max(16, 4 * threads);
  }
}
