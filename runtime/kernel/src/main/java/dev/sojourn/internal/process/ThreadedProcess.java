package dev.sojourn.internal.process;

import dev.sojourn.internal.copy.DeepCopy;
import dev.sojourn.internal.copy.SelfCopying;
import dev.sojourn.internal.copy.Uncopyable;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import org.jspecify.annotations.Nullable;

/** A process as the user's own method, on a thread that runs only while the kernel's does not. */
final class ThreadedProcess extends SimProcess implements Runnable, SelfCopying {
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

  @Override
  public Object copy(DeepCopy copy) {
    throw new Uncopyable(
        this,
        "runs " + processType.name + " on a thread",
        "leave out --processes thread and the debugger, and mend what the warning about threads names");
  }
}
