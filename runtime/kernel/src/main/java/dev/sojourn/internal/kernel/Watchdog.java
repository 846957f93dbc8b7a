package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.ModelFault;
import org.jspecify.annotations.Nullable;

/** Looks in every few thousand events, so that the checks cost the loop nothing. */
final class Watchdog {
  private static final long MOST_AT_ONE_INSTANT = 10_000_000;
  private static final double FULL = 0.75;
  private static final int LONG_QUEUE = 1_000;

  private final Kernel kernel;
  private double instant = -1;
  private long eventsBeforeInstant;
  private long nextMemoryCheck;
  private long backlogAtCollection;
  @Nullable Runnable pulse;

  Watchdog(Kernel kernel) {
    this.kernel = kernel;
  }

  void check(long events) {
    if (kernel.fellDue() != instant) {
      instant = kernel.fellDue();
      eventsBeforeInstant = events;
    } else if (events - eventsBeforeInstant >= MOST_AT_ONE_INSTANT) {
      throw new ModelFault(
          "ten million events fired at one instant, so time would never pass; look for a cycle of"
              + " zero delays, and give one of them a positive delay, a guard or a limit");
    }
    if (events >= nextMemoryCheck && isNearlyFull()) {
      nextMemoryCheck = events + kernel.clocks.size();
      checkMemory();
    }
    if (pulse != null) {
      pulse.run();
    }
  }

  /** Used memory includes garbage, so only a queue that keeps growing earns a collection. */
  private void checkMemory() {
    Clock fullest = fullest();
    if (fullest.backlog() > Math.max(LONG_QUEUE, backlogAtCollection + backlogAtCollection / 16)) {
      backlogAtCollection = fullest.backlog();
      System.gc();
      if (isNearlyFull()) {
        throw new ModelFault(outOfMemory(fullest.name(), fullest.backlog()));
      }
    }
  }

  Clock fullest() {
    Clock fullest = kernel.wakeUps();
    for (int i = 0; i < kernel.clocks.size(); i++) {
      if (kernel.clocks.get(i).backlog() > fullest.backlog()) {
        fullest = kernel.clocks.get(i);
      }
    }
    return fullest;
  }

  static String outOfMemory(String name, long backlog) {
    return backlog <= LONG_QUEUE
        ? "memory ran out; keep less in the model, or give java more with -Xmx"
        : name
            + " holds "
            + backlog
            + " entries and is growing towards the end of memory; more"
            + " arrives than leaves, so lower its load, give it a capacity or shorten the run (or"
            + " give java more with -Xmx)";
  }

  private static boolean isNearlyFull() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() > FULL * runtime.maxMemory();
  }
}
