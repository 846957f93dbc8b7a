package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.JobGroup;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Overseer;
import dev.sojourn.internal.kernel.Population;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves an entity in and out of the stations' care, without adding methods to it. */
public final class Jobs {
  /** In place of an entity's request: a fork or a merged batch is to forget it. */
  static final int ABORTED = -2;

  /** HotSpot inlines no method whose signature names a class that has not been loaded. */
  @SuppressWarnings("unused")
  private static final List<Class<?>> LOADED = List.of(JobGroup.class, Overseer.class);

  private Jobs() {}

  /** Takes an entity that is at no station, so that a station it is leaving lets it be. */
  public static void take(AbstractEntity job, String purpose) {
    if (Entities.status(job) == Entities.INSIDE) {
      throw new ModelFault(
          Entities.describe(job)
              + " cannot be "
              + purpose
              + ", because it is still at a station; an"
              + " entity is in one place at a time, so wait for its departure or make a new one; to"
              + " divert an arrival, use @Route(by = ...), or balk and send it on from @OnDrop");
    } else if (Entities.status(job) == Entities.EXITED) {
      Population.warnOfReturn(job);
    }
    Entities.setStatus(job, Entities.FREE);
  }

  /** Refuses a process to an entity that others wait for, since its end would never reach them. */
  public static void requireAlone(AbstractEntity job) {
    if (Entities.group(job) != null) {
      throw new ModelFault(
          Entities.describe(job)
              + " cannot be started, because "
              + (Entities.group(job) instanceof Bundle
                  ? "it carries a merged batch; split the batch first"
                  : "it is a copy that a fork waits for; join the copies first")
              + ", or start a new entity");
    }
  }

  /** Whether it is still on its way out, no handler having sent it elsewhere. */
  public static boolean isLeaving(AbstractEntity job) {
    return Entities.status(job) == Entities.LEAVING;
  }

  /** Sends an entity to a station, or out of the model if there is none. */
  public static <E extends AbstractEntity> void forward(
      Kernel kernel, E job, @Nullable StationNode<? super E> to) {
    if (to == null) {
      exit(kernel, job);
    } else {
      to.admit(job);
    }
  }

  /** The end of a route. */
  public static void exit(Kernel kernel, AbstractEntity job) {
    if (!handBack(kernel, job, true)) {
      Entities.setStatus(job, Entities.EXITED);
      Population.exit(job, kernel.now());
    }
  }

  /**
   * Takes an entity out of whatever line, server, fork or batch has it, and runs no handler. Those
   * that it carries are lost, and so is the original of a copy. The caller records its end.
   */
  public static void abort(Kernel kernel, AbstractEntity job) {
    RequestTable requests = RequestTable.of(kernel);
    Request request = requestOf(requests, job);
    Entities.setStatus(job, Entities.FREE);
    Entities.setRequest(job, ABORTED);
    if (request != null) {
      Aborts.abort(requests.stationOf(request), request);
    }
    for (JobGroup group = Entities.group(job); group != null; group = Entities.group(job)) {
      Entities.setGroup(job, null);
      group.returned(false);
    }
  }

  /** The open request of an entity that is at a station of this run. */
  static @Nullable Request requestOf(RequestTable requests, AbstractEntity job) {
    if (Entities.status(job) != Entities.INSIDE) {
      return null;
    }
    int node = EntityLine.IN_RING - Entities.request(job);
    if (node >= 0 && node < requests.nodes.size()) {
      requests.nodes.get(node).line.asList();
    }
    return requests.lastOf(job);
  }

  /** Gives up an entity that was dropped or reneged, unless a handler has sent it on. */
  static void discard(Kernel kernel, AbstractEntity job) {
    if (Entities.status(job) == Entities.LEAVING) {
      end(kernel, job, false);
    }
  }

  /** Ends the way of an entity that waited for others: by an exit, or as lost with them. */
  static void end(Kernel kernel, AbstractEntity job, boolean served) {
    if (served) {
      exit(kernel, job);
    } else if (!handBack(kernel, job, false)) {
      Population.discard(job);
    }
  }

  private static boolean handBack(Kernel kernel, AbstractEntity job, boolean served) {
    Entities.setStatus(job, Entities.FREE);
    JobGroup group = Entities.group(job);
    if (group == null) {
      Overseer processes = kernel.overseer();
      return processes != null && processes.takesBack(job, served);
    }
    Entities.setGroup(job, null);
    group.returned(served);
    return true;
  }
}
