package dev.sojourn.internal.kernel;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Timers that set, move and cancel each other, against a plain list of what is pending. */
class TimersTest {
  private final Random random = new Random(1);
  private final List<Timer> all = new ArrayList<>();

  /** In the order set. */
  private final Map<Timer, Double> pending = new LinkedHashMap<>();

  private BareKernel kernel;
  private int left;

  @Test
  void theyFireByTimeAndThenInTheOrderSet() {
    for (int count : new int[] {1, 2, 5, 40, 300}) {
      kernel = new BareKernel();
      left = 3000;
      all.clear();
      for (int i = 0; i < count; i++) {
        all.add(new Meddler());
        set(all.get(i));
      }
      kernel.runToTheEnd();
      assertThat(left).isLessThan(0);
      assertThat(pending).isEmpty();
    }
  }

  private final class Meddler extends Timer {
    @Override
    protected void fire() {
      Timers timers = kernel.wakeUps();
      assertThat(this)
          .isSameInstanceAs(Collections.min(pending.keySet(), Comparator.comparing(pending::get)));
      assertThat(kernel.now()).isEqualTo(pending.remove(this));
      assertThat(timers.running()).isSameInstanceAs(this);
      assertThat(isPending()).isFalse();
      for (int acts = left-- > 0 ? random.nextInt(4) : 0; acts > 0; acts--) {
        Timer other = random.nextBoolean() ? this : all.get(random.nextInt(all.size()));
        if (random.nextInt(4) == 0) {
          assertThat(timers.cancel(other)).isEqualTo(pending.remove(other) != null);
        } else {
          set(other);
        }
      }
      if (left >= 0 && pending.isEmpty()) {
        set(this);
      }
      if (left % 16 == 0) {
        assertThat(timers.pending()).containsExactlyElementsIn(pending.keySet());
      }
    }
  }

  private void set(Timer timer) {
    double now = kernel.now();
    double due =
        switch (random.nextInt(4)) {
          case 0 -> now;
          case 1 -> Math.ceil(now) + random.nextInt(3);
          case 2 -> Math.ceil(now) + random.nextInt(50) * Math.ulp(now);
          default -> now + 3 * random.nextDouble();
        };
    kernel.wakeUps().set(timer, due);
    pending.remove(timer);
    pending.put(timer, due);
  }
}
