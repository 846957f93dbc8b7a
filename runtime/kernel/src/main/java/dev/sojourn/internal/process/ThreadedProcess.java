package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import org.jspecify.annotations.Nullable;

/** A process as the user's own method, on a thread that runs only while the kernel's does not. */
final class ThreadedProcess extends SimProcess implements Runnable {
  private final ProcessType<?> processType;
  private final ComponentPath path;
  private @Nullable Worker worker;
  private @Nullable Throwable thrown;
  private boolean over;

  ThreadedProcess(ProcessType<?> processType, AbstractEntity entity, ComponentPath path) {
    super(processType.scheduler, entity);
    this.path = path;
    this.processType = processType;
  }

  @Override
  boolean proceed() throws Throwable {
    if (worker == null) {
      worker = scheduler.workers().hire(this, processType.code().waitsInLocks());
    }
    scheduler.workers().resume(worker);
    if (over) {
      scheduler.workers().dismiss(worker);
      worker = null;
    }
    if (thrown != null) {
      throw thrown;
    }
    return over;
  }

  @Override
  public void run() {
    try {
      processType.performAny(entity, path);
    } catch (Throwable e) {
      thrown = e;
    }
    over = true;
  }

  @Override
  void park() {
    if (worker != null) {
      worker.pause();
    }
    deliver();
  }
}
