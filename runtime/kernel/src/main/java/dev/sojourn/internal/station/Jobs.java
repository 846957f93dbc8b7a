package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Overseer;
import dev.sojourn.internal.kernel.Population;
import dev.sojourn.internal.kernel.Tokens;
import org.jspecify.annotations.Nullable;

/** Moves an entity in and out of the stations' care, without adding methods to it. */
public final class Jobs {
  private Jobs() {}

  /** Takes an entity that is at no station, so that a station it is leaving lets it be. */
  public static void take(Job job, String purpose) {
    if (job.place == Job.INSIDE) {
      throw new ModelFault(
          Tokens.describe(job)
              + " cannot be "
              + purpose
              + ", because it is still at a station; an"
              + " entity is in one place at a time, so wait for its departure or make a new one; to"
              + " divert an arrival, use @Route(by = ...), or balk and send it on from @OnDrop");
    } else if (job.place == Job.EXITED) {
      Population.warnOfReturn(job);
    }
    job.place = Job.FREE;
  }

  /** Refuses a process to an entity that others wait for, since its end would never reach them. */
  public static void requireAlone(Job job) {
    if (job.escort != null) {
      throw new ModelFault(
          Tokens.describe(job)
              + " cannot be started, because "
              + (job.escort instanceof Bundle
                  ? "it carries a merged batch; split the batch first"
                  : "it is a copy that a fork waits for; join the copies first")
              + ", or start a new entity");
    }
  }

  /** When it last joined a station. */
  public static double arrivedAt(Job job) {
    return job.arrivedAt;
  }

  /** Whether it is still on its way out, no handler having sent it elsewhere. */
  public static boolean isLeaving(Job job) {
    return job.place == Job.LEAVING;
  }

  /** Sends an entity to a station, or out of the model if there is none. */
  public static <E extends Job> void forward(Kernel kernel, E job, @Nullable Node<? super E> to) {
    if (to == null) {
      exit(kernel, job);
    } else {
      to.admit(job);
    }
  }

  /** The end of a route. */
  public static void exit(Kernel kernel, Job job) {
    if (!handBack(kernel, job, true)) {
      job.place = Job.EXITED;
      Population.exit(job, kernel.now());
    }
  }

  /** Gives up an entity that was dropped or reneged, unless a handler has sent it on. */
  static void discard(Kernel kernel, Job job) {
    if (job.place == Job.LEAVING && !handBack(kernel, job, false)) {
      Population.discard(job);
    }
  }

  /** Ends the way of an entity that waited for others: by an exit, or as lost with them. */
  static void end(Kernel kernel, Job job, boolean served) {
    if (served) {
      exit(kernel, job);
    } else {
      handBack(kernel, job, false);
    }
  }

  private static boolean handBack(Kernel kernel, Job job, boolean served) {
    job.place = Job.FREE;
    Escort escort = job.escort;
    if (escort == null) {
      Overseer processes = kernel.overseer();
      return processes != null && processes.takesBack(job, served);
    }
    job.escort = null;
    escort.returned(served);
    return true;
  }
}
