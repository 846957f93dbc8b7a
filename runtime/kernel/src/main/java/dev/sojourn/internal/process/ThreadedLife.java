package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import org.jspecify.annotations.Nullable;

/** A process as the user's own method, on a thread that runs only while the kernel's does not. */
final class ThreadedLife extends Life implements Runnable {
  private final Script<?> script;
  private final ComponentPath path;
  private @Nullable Worker worker;
  private @Nullable Throwable thrown;
  private boolean over;

  ThreadedLife(Script<?> script, AbstractEntity actor, ComponentPath path) {
    super(script.scheduler, actor);
    this.path = path;
    this.script = script;
  }

  @Override
  boolean proceed() throws Throwable {
    if (worker == null) {
      worker = scheduler.workers().hire(this);
    }
    worker.resume();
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
      script.performAny(actor, path);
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
