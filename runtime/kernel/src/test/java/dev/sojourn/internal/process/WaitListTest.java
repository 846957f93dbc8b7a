package dev.sojourn.internal.process;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WaitListTest {
  @Test
  void keepsTheOrderOfArrivalWhoeverLeaves() {
    SplittableRandom random = new SplittableRandom(1);
    WaitList<WaitList.Link> list = new WaitList<>();
    List<WaitList.Link> expected = new ArrayList<>();
    WaitList.Link spare = new WaitList.Link();
    for (int step = 0; step < 2_000; step++) {
      if (expected.isEmpty() || random.nextInt(8) > expected.size()) {
        list.add(spare);
        expected.add(spare);
        spare = new WaitList.Link();
      } else {
        spare = expected.remove(random.nextInt(expected.size()));
        list.remove(spare);
      }
      assertThat(list.toList()).isEqualTo(expected);
      assertThat(list.size()).isEqualTo(expected.size());
    }
  }
}
