package dev.sojourn.internal.process;

import dev.sojourn.Interrupted;
import dev.sojourn.TurnedAway;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Doing;
import dev.sojourn.internal.kernel.Follower;
import dev.sojourn.internal.station.Request;
import dev.sojourn.internal.station.RequestTable;
import org.jspecify.annotations.Nullable;

/** Puts the waits of a process that is followed into words. */
final class ProcessStory {
  private final Follower follower;
  private final SimProcess process;
  private double since = Double.NaN;

  private ProcessStory(Follower follower, SimProcess process) {
    this.follower = follower;
    this.process = process;
  }

  /** Gives a new process a story if its entity is followed, or its parent is. */
  static void begin(Follower follower, SimProcess process) {
    SimProcess parent = process.scheduler.current();
    if (parent != null && follower.follows(parent.entity)) {
      follower.tell(parent.entity, "starts " + process);
      follower.adopt(process.entity);
    }
    if (follower.follows(process.entity)) {
      process.control().story = new ProcessStory(follower, process);
    }
  }

  void tell(String deed) {
    follower.tell(process.entity, deed);
  }

  void tell(String deed, Doing then) {
    follower.tell(process.entity, deed, then);
  }

  void holds(double time) {
    tell("holds for " + Words.number(time), Doing.WORKING);
  }

  void waits(double timeout) {
    since = process.scheduler.kernel.now();
    Request asked = process.scheduler.requests.at(process.latest);
    String what =
        process.awaited != null
            ? process.awaited.describe()
            : asked == null ? "" : StuckReport.heldBy(process.scheduler.requests.resourceOf(asked));
    tell(
        "waits for "
            + what
            + (timeout < Wait.FOR_EVER ? "; time-out " + Words.number(timeout) : ""),
        Doing.WAITING);
  }

  /** The process goes on from a wait, or from an acquire if that is null, with nothing to throw. */
  void goesOn(@Nullable Wait<?> wait) {
    double waited = process.scheduler.kernel.now() - since;
    String when = Double.isNaN(waited) ? " at once" : " after " + Words.number(waited);
    since = Double.NaN;
    if (wait != null) {
      tell(
          (wait.hasHappened() ? "goes on" : "fails") + when + ": " + wait.describeOutcome(),
          Doing.NOTHING);
    } else if (process.asks && process.latest != Request.NONE) {
      RequestTable requests = process.scheduler.requests;
      String resource = requests.resourceOf(requests.get(process.latest)).name();
      tell("gets " + resource + when, Doing.NOTHING);
    }
  }

  /** The wait has ended in another way. */
  void givesUp(String deed) {
    since = Double.NaN;
    tell(deed, Doing.NOTHING);
  }

  void throwing(RuntimeException exception) {
    if (exception instanceof Interrupted interrupt) {
      givesUp("is interrupted" + (interrupt.reason() == null ? "" : ": " + interrupt.reason()));
    } else if (exception instanceof TurnedAway refusal) {
      givesUp((refusal.reneged() ? "reneges at " : "is dropped at ") + refusal.getMessage());
    }
  }
}
