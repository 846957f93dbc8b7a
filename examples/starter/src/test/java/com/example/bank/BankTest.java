package com.example.bank;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sojourn.Estimate;
import dev.sojourn.Results;
import dev.sojourn.Run;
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

  /** With fixed times, one run can be followed and checked exactly. */
  @Test
  void moreTellersEmptyTheLine() {
    Run<Bank> run =
        BankSimulator.start(
            BankSimulator.experiment()
                .set("Customer.dist", "const(1)")
                .set("tellers.dist", "const(10)"));
    run.advanceTo(5);
    assertEquals(3, run.model().tellers.waiting());

    Run<Bank> relieved = run.copy();
    relieved.set("tellers.servers", 5);
    assertEquals(0, relieved.model().tellers.waiting());
    assertEquals(3, run.model().tellers.waiting());
  }

  private static void assertAgrees(double theory, Estimate estimate) {
    assertEquals(theory, estimate.mean(), estimate.halfWidth());
  }
}
