package com.example.bank;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sojourn.Estimate;
import dev.sojourn.Results;
import org.junit.jupiter.api.Test;

/** The bank is an M/M/c queue, so Erlang's C formula says what it must give. */
class BankTest {
  @Test
  void twoTellers() {
    Results results = BankSimulator.experiment().confidence(0.999).run();
    assertAgrees(1 / 3.0, results.estimate("delayed"));
    assertAgrees(4 / 3.0, results.estimate("tellers.wait"));
  }

  @Test
  void threeTellers() {
    Results results = BankSimulator.experiment().set("tellers.servers", 3).confidence(0.999).run();
    assertAgrees(1 / 11.0, results.estimate("delayed"));
  }

  private static void assertAgrees(double theory, Estimate estimate) {
    assertEquals(theory, estimate.mean(), estimate.halfWidth());
  }
}
