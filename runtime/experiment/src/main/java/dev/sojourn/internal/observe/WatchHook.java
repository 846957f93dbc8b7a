package dev.sojourn.internal.observe;

import dev.sojourn.internal.experiment.plan.Hook;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.kernel.Replication;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Puts a watch on its replication. A copy that is sent to another machine has no watch, so a
 * replication that ran elsewhere is run again here, where its seed gives the same events.
 */
final class WatchHook implements Hook {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Watch watch;
  private transient @Nullable Replication followed;

  WatchHook(Watch watch) {
    this.watch = watch;
  }

  @Override
  public boolean onlyWatches() {
    return true;
  }

  @Override
  public synchronized void starting(Replication replication, Scenario scenario) {
    if (watch != null && isWanted(watch, replication, scenario)) {
      watch.prepare(replication);
    }
  }

  @Override
  public synchronized void started(Replication replication, Scenario scenario) {
    if (watch != null && isWanted(watch, replication, scenario)) {
      followed = replication;
      watch.begin(scenario.blueprint(), replication);
    }
  }

  private boolean isWanted(Watch by, Replication replication, Scenario scenario) {
    return followed == null
        && scenario.point() == 0
        && replication.kernel().setup().replication() == by.replication();
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public synchronized void ended(Replication replication, Scenario scenario) {
    if (watch != null && replication == followed) {
      watch.end();
    }
  }

  /** Runs the replication, as far as any of the hooks cares, unless it has been seen. */
  void catchUp(Scenario scenario, double warmup, List<WatchHook> all) {
    Watch waiting = watch;
    if (waiting == null || hasFollowed()) {
      return;
    }
    try {
      scenario.run(
          scenario.build(waiting.replication(), warmup, false),
          true,
          replication -> {
            replication.onPulse(
                () -> {
                  if (all.stream().noneMatch(hook -> hook.wants(replication))
                      || Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                  }
                });
            return replication.advance(scenario.until());
          });
    } catch (CancellationException e) {
      // The watch has what it wants, or the user has had enough.
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private synchronized boolean wants(Replication replication) {
    return watch != null && replication == followed && !watch.isDone();
  }

  private synchronized boolean hasFollowed() {
    return followed != null;
  }
}
