package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Timer;
import org.jspecify.annotations.Nullable;

/** A place in a {@link Line}. As a timer, it is the patience of whoever waits there. */
public abstract class Waiter extends Timer {
  double key;
  long ticket;
  int index;
  @Nullable Waiter ahead;
  @Nullable Waiter behind;

  /** Fixes its place in an ordered line: the least key first, and then the least ticket. */
  public final void rank(double newKey, long newTicket) {
    key = newKey;
    ticket = newTicket;
  }

  final int compareRank(Waiter other) {
    // Not Double.compare, which would put -0.0 ahead of 0.0.
    return key < other.key ? -1 : key > other.key ? 1 : Long.compare(ticket, other.ticket);
  }
}
