package dev.sojourn.examples.atm;

import dev.sojourn.*;
import java.util.HashSet;
import java.util.Set;

/** Acknowledges every second segment, anything out of order, and the rest every 0.2 seconds. */
@SuppressWarnings("NullAway.Init") // Sojourn fills in the counters.
class Receiver extends Host {
  /** The payload handed to the application, in order. */
  Counter bits;

  private final Set<Long> held = new HashSet<>();
  private long expected;
  private boolean owesAck;

  @Override
  void received(Segment segment) {
    boolean inOrder = segment.number == expected && held.isEmpty();
    if (segment.number >= expected) {
      held.add(segment.number);
    }
    while (held.remove(expected)) {
      expected++;
      bits.add(8L * Segment.FULL);
    }
    if (inOrder && !owesAck) {
      owesAck = true;
    } else {
      acknowledge();
    }
  }

  @Source(dist = "const", mean = 200_000)
  void fastTimer() {
    if (owesAck) {
      acknowledge();
    }
  }

  private void acknowledge() {
    owesAck = false;
    sending.send(new Segment(expected, 0));
  }
}
