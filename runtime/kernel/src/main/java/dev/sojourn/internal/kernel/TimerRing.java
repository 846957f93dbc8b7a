package dev.sojourn.internal.kernel;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Timers that are all due at one instant, first in, first out. */
final class TimerRing {
  /** A cancelled timer leaves a gap, but never at the head. Its {@code sequence} is its place. */
  private @Nullable Timer[] timers = new Timer[4];

  private int head;
  private int tail;

  /** With the gaps. */
  int size() {
    return tail - head;
  }

  Timer first() {
    return Objects.requireNonNull(at(head));
  }

  void add(Timer timer) {
    if (size() == timers.length) {
      @Nullable Timer[] larger = new Timer[2 * timers.length];
      for (int place = head; place != tail; place++) {
        larger[place & (larger.length - 1)] = at(place);
      }
      timers = larger;
    }
    timer.sequence = tail;
    timers[tail++ & (timers.length - 1)] = timer;
  }

  void remove(Timer timer) {
    timers[(int) timer.sequence & (timers.length - 1)] = null;
    while (head != tail && at(head) == null) {
      head++;
    }
  }

  void addTo(List<Timer> all) {
    for (int place = head; place != tail; place++) {
      Timer timer = at(place);
      if (timer != null) {
        all.add(timer);
      }
    }
  }

  private @Nullable Timer at(int place) {
    return timers[place & (timers.length - 1)];
  }
}
