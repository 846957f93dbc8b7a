package dev.sojourn.examples.atm;

import dev.sojourn.*;

/**
 * A bulk sender as in 4.3BSD Tahoe: slow start, congestion avoidance and a retransmission timer
 * counted in ticks of half a second. Every loss costs a time-out, since there is no fast
 * retransmit.
 */
@SuppressWarnings("NullAway.Init") // Sojourn fills in the counters.
class Sender extends Host {
  private static final int MIN_TICKS = 2;
  private static final int MAX_TICKS = 128;

  @Param int bufferBytes = 64 * 1024;

  @State double window = 1;
  Counter timeouts;

  private double threshold = Double.POSITIVE_INFINITY;
  private long unacknowledged;
  private long next;

  /** Round trips are far shorter than a tick, so the time-out is the minimum until it backs off. */
  private int timeout = MIN_TICKS;

  private int ticksLeft = MIN_TICKS;

  @OnStart
  void fillWindow() {
    while (next - unacknowledged < Math.min((int) window, bufferedSegments())) {
      sending.send(new Segment(next++, Segment.FULL));
    }
  }

  @Override
  void received(Segment ack) {
    if (ack.number > unacknowledged) {
      unacknowledged = ack.number;
      next = Math.max(next, unacknowledged);
      window = Math.min(window + (window < threshold ? 1 : 1 / window), bufferedSegments());
      timeout = MIN_TICKS;
      ticksLeft = timeout;
      fillWindow();
    }
  }

  @Source(dist = "const", mean = 500_000)
  void slowTimer() {
    if (--ticksLeft == 0) {
      timeouts.add(1);
      threshold = Math.max(2, window / 2);
      window = 1;
      next = unacknowledged;
      timeout = Math.min(2 * timeout, MAX_TICKS);
      ticksLeft = timeout;
      fillWindow();
    }
  }

  private int bufferedSegments() {
    return Math.max(1, bufferBytes / Segment.FULL);
  }
}
