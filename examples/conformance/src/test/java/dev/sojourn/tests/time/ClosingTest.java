package dev.sojourn.tests.time;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;

/** A source with {@code until} closes the door, and the model runs until it is empty. */
class ClosingTest {
  @Model(replications = 1)
  static class Bakery {
    @Source(dist = "const", mean = 10, until = 40, to = "counter")
    static class Guest extends Entity {}

    @Service(dist = "const", mean = 15)
    Station<Guest> counter;

    @Metric
    double end(Sim sim) {
      return sim.now();
    }
  }

  @Test
  void oneDueAtClosingComesInAndAllAreServed() {
    for (Mode mode : Mode.values()) {
      Results results = BakerySimulator.experiment().step(1).mode(mode).run();
      assertThat(results.mean("Guest.count")).isEqualTo(4);
      assertThat(results.mean("Guest.unfinished")).isEqualTo(0);
      assertThat(results.mean("end")).isEqualTo(70);
      assertThat(results.warnings()).isEmpty();
    }
  }

  @Test
  void aRunThatEmptiesEarlyLastsUntilClosingAndNoLonger() {
    Results results = BakerySimulator.experiment().set("Guest.mean", 22).run();
    assertThat(results.mean("Guest.count")).isEqualTo(1);
    assertThat(results.mean("end")).isEqualTo(40);
  }

  @Model(replications = 400)
  static class Rush {
    @Source(rates = "0 for 5, 2 for 5")
    void call() {}
  }

  @Test
  void anySourceCanBeClosedAtRunTimeEvenWhileItIsFrozen() {
    assertThat(RushSimulator.experiment().set("call.until", 17.5).run().mean("call.count"))
        .isWithin(0.8)
        .of(15);
    assertThat(RushSimulator.experiment().set("call.until", 3).run().mean("call.count"))
        .isEqualTo(0);
    assertThat(
            assertThrows(
                InputException.class, RushSimulator.experiment().set("call.until", -1)::run))
        .hasMessageThat()
        .contains("call.until is -1");
  }
}
