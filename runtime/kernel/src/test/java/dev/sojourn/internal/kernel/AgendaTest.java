package dev.sojourn.internal.kernel;

import static com.google.common.truth.Truth.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AgendaTest {
  @Test
  void theFirstIsWhatAScanWouldFind() {
    Random random = new Random(1);
    for (int size : new int[] {1, 2, 3, 7, 8, 33, 200}) {
      BareKernel kernel = new BareKernel();
      for (int i = 0; i < size; i++) {
        kernel.alarm("c" + (1000 + i), Phase.SOURCE, time(random));
      }
      kernel.seal();
      for (int step = 0; step < 1500; step++) {
        kernel.clocks.get(1 + random.nextInt(size)).setDue(time(random));
        Clock least =
            Collections.min(
                kernel.clocks, Comparator.comparingDouble(Clock::due).thenComparing(Clock::name));
        assertThat(kernel.nextDue()).isEqualTo(least.due());
        assertThat(kernel.beatsAgenda(least.due())).isFalse();
        if (least.due() < Clock.NEVER) {
          assertThat(kernel.first().name()).isEqualTo(least.name());
          assertThat(kernel.beatsAgenda(least.due() * (1 - 1e-12))).isEqualTo(least.due() > 0);
        }
      }
    }
  }

  /** Many are equal, or differ only in the last bits, which a key gives up for the slot. */
  private static double time(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> Clock.NEVER;
      case 1 -> random.nextInt(20) == 0 ? 0 : 1;
      case 2 -> 1 + random.nextInt(300) * Math.ulp(1.0);
      default -> 0.99 + random.nextDouble();
    };
  }

  @Test
  void clocksThatTheLoopComparesStillTakeTheirTurn() {
    BareKernel kernel = new BareKernel();
    kernel.alarm("b", Phase.SOURCE, 2);
    kernel.compareInLoop(kernel.alarm("a", Phase.SOURCE, 2), kernel.alarm("c", Phase.SOURCE, 1));
    assertThat(kernel.runToTheEnd()).containsExactly("c", "a", "b").inOrder();
  }
}
