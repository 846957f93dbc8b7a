package dev.sojourn.internal.schedule;

import dev.sojourn.internal.copy.Shared;

/** A value that is constant over each of a sequence of spans. Immutable, so threads share it. */
public interface Schedule extends Shared {
  /**
   * A time with one value.
   *
   * @param place where the schedule has got to, in its own terms
   * @param end infinite for a last span
   */
  record Span(long place, double value, double end) {}

  /** The span that starts at time 0. */
  Span first();

  Span after(Span span);

  /** The time average in the long run. */
  double mean();

  /** The greatest value of a span and all that follow it. */
  double maxFrom(Span span);

  default double max() {
    return maxFrom(first());
  }
}
