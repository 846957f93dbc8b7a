package dev.sojourn.internal.kernel;

import static com.google.common.truth.Truth.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TieRuleTest {
  @Test
  void orderGoesBeforePhaseAndPhaseBeforeName() {
    BareKernel kernel = new BareKernel();
    kernel.alarm("a-tick", Phase.TICK, 1);
    kernel.alarm("b-source", Phase.SOURCE, 1);
    kernel.alarm("c-patience", Phase.PATIENCE, 1);
    kernel.alarm("d-wake", Phase.WAKE_UP, 1);
    kernel.alarm("e-service", Phase.SERVICE, 1);
    kernel.alarm("f-shift", Phase.SCHEDULE, 1);
    kernel.alarm("g-urgent", Phase.TICK, 1).order = -1;
    kernel.alarm("h-earlier", Phase.TICK, Math.nextDown(1.0)).order = 1;
    assertThat(String.join(" ", kernel.runToTheEnd()))
        .isEqualTo("h-earlier g-urgent f-shift e-service d-wake c-patience b-source a-tick");
  }

  @Test
  void theServiceThatStartedFirstEndsFirst() {
    BareKernel kernel = new BareKernel();
    kernel.alarm("a", Phase.SERVICE, 5).started = 3;
    kernel.alarm("b", Phase.SERVICE, 5).started = 2;
    assertThat(kernel.runToTheEnd()).containsExactly("b", "a").inOrder();
  }

  @Test
  void indicesCompareAsNumbers() {
    BareKernel kernel = new BareKernel();
    for (int index : new int[] {10, 9, 100, 2}) {
      kernel.new Alarm(kernel.root().member("s").at(index), Phase.SOURCE, 1);
    }
    assertThat(kernel.runToTheEnd()).containsExactly("s[2]", "s[9]", "s[10]", "s[100]").inOrder();
  }

  @Test
  void randomTiesAreFairAndShuffleOnlyTheLastStep() {
    Map<List<String>, Integer> seen = new HashMap<>();
    for (int seed = 0; seed < 600; seed++) {
      BareKernel kernel = new BareKernel(seed, true);
      List.of("a", "b", "c").forEach(name -> kernel.alarm(name, Phase.SOURCE, 1));
      kernel.alarm("z", Phase.SERVICE, 1);
      seen.merge(kernel.runToTheEnd(), 1, Integer::sum);
    }
    assertThat(seen).hasSize(6);
    seen.forEach(
        (order, count) -> {
          assertThat(order.get(0)).isEqualTo("z");
          assertThat((double) count).isWithin(37).of(100);
        });
  }
}
