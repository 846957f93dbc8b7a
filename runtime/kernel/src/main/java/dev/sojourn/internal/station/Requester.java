package dev.sojourn.internal.station;

/** Whoever asks for units of a resource. Each call may come before {@code submit} returns. */
public interface Requester {
  /** It has its units, for the first time. */
  void granted(Request request);

  /** It has lost its units for now, and is back in line. */
  void preempted(Request request);

  /** The preemption is over: it has its units back, or the request is about to be closed. */
  void resumed(Request request);

  /** The request is closed: its patience ran out if {@code reneged}, and else it was dropped. */
  void turnedAway(Request request, boolean reneged);

  /** Whether it is about to act at this instant, and so may give its units back by itself. */
  boolean isEndingHold(Request request);
}
