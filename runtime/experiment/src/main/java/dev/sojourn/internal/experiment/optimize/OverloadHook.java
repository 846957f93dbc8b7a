package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.plan.Hook;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.replicate.Overload;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.station.Node;

/** Gives up a run whose queue has run away, long before it could fill the memory. */
final class OverloadHook implements Hook {
  private static final long serialVersionUID = 1L;
  private static final int MOST_WAITING = 100_000;

  @Override
  public void started(Replication replication, Scenario scenario) {
    // A run that ends by itself may be meant to work off a long queue.
    if (!scenario.isTerminating() && scenario.until() < Clock.NEVER) {
      replication.alsoOnPulse(new QueueWatch(replication.kernel()));
    }
  }

  private static final class QueueWatch implements Runnable {
    private final Kernel kernel;
    private final long most;
    private long nextLook;

    QueueWatch(Kernel kernel) {
      this.kernel = kernel;
      long atStart = 0;
      for (Clock clock : kernel.clocks()) {
        atStart = Math.max(atStart, queue(clock));
      }
      most = atStart + MOST_WAITING;
    }

    @Override
    public void run() {
      if (kernel.events() < nextLook) {
        return;
      }
      nextLook = kernel.events() + kernel.clocks().size();
      for (Clock clock : kernel.clocks()) {
        if (queue(clock) > most) {
          throw new Overload(
              "the queue of " + clock.name() + " grew by more than " + MOST_WAITING,
              kernel.events());
        }
      }
    }

    /** Under processor sharing nobody waits, so the queue is all beyond one for each server. */
    private static long queue(Clock clock) {
      return clock instanceof Node<?> node && node.capacity() == Integer.MAX_VALUE
          ? (long) node.size() - node.servers()
          : 0;
    }
  }
}
