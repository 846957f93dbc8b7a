package dev.sojourn.tests.kernel;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.InputException;
import dev.sojourn.Run;
import dev.sojourn.examples.basics.Customer;
import dev.sojourn.examples.basics.CustomerSimulator;
import org.junit.jupiter.api.Test;

class OneClassRunTest {
  @Test
  void aModelWithNoObjectIsSteppedAndCopied() {
    try (Run<Customer> run = CustomerSimulator.start()) {
      run.advanceTo(50);
      assertThat(assertThrows(InputException.class, run::model))
          .hasMessageThat()
          .contains("has no object of its own");
      try (Run<Customer> same = run.copy()) {
        run.advanceTo(100);
        same.advanceTo(100);
        assertThat(same.metric("queue.sojourn")).isEqualTo(run.metric("queue.sojourn"));
        assertThat(same.metric("queue.departures")).isGreaterThan(30);
      }
    }
  }
}
