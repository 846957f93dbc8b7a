package dev.sojourn.internal.station;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Requests, kept in the order of a discipline. */
interface LineOrder {
  void add(Request request);

  /** Who is next, or null if nobody waits. It stays next until the line changes. */
  @Nullable Request first();

  /** Takes out the next of a line that is not empty. */
  default Request poll() {
    Request first = Objects.requireNonNull(first());
    remove(first);
    first.state = Request.IN_TRANSIT;
    return first;
  }

  /** Takes out one that is in the line. */
  void remove(Request request);

  /** From the next to be served to the last; in order of arrival where chance decides. */
  List<Request> toList();

  /** Lets go of any entities that have no request, for a run that is out of memory. */
  default void abandon() {}
}
