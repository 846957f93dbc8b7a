package dev.sojourn.tests.kernel;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Run;
import dev.sojourn.Sim;
import dev.sojourn.examples.basics.CustomerSimulator;
import org.junit.jupiter.api.Test;

class OneClassRunTest {
  @Test
  void aModelWithNoObjectIsSteppedAndCopiedThroughItsSim() {
    try (Run<Sim> run = CustomerSimulator.start()) {
      run.advanceTo(50);
      assertThat(run.model().now()).isEqualTo(50);
      try (Run<Sim> same = run.copy()) {
        run.advanceTo(100);
        same.advanceTo(100);
        assertThat(same.metric("queue.sojourn")).isEqualTo(run.metric("queue.sojourn"));
        assertThat(same.metric("queue.departures")).isGreaterThan(30);
      }
    }
  }
}
