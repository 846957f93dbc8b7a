package dev.sojourn.examples.choice;

import dev.sojourn.*;

/** Three machines in a row. The first never starves, and each is blocked while the next is full. */
@Model(until = 5000, warmup = 100)
public class TransferLine {
  /** The waiting places before the second machine, and before the third. */
  @Param int before2 = 5;

  @Param int before3 = 5;
  @Param double rate2 = 1.1;
  @Param double rate3 = 1.5;

  /** The parts that are done at one machine and not at the next, a blocked one included. */
  @State int past1;

  @State int past2;

  @Source(dist = "exp(rate=1)", when = "firstIsFree")
  void first() {
    past1++;
  }

  @Source(dist = "exp(rate=rate2)", when = "secondHasWork")
  void second() {
    past1--;
    past2++;
  }

  @Source(dist = "exp(rate=rate3)", when = "thirdHasWork")
  void third() {
    past2--;
  }

  boolean firstIsFree() {
    return past1 + (secondIsBlocked() ? 1 : 0) < before2 + 2;
  }

  boolean secondHasWork() {
    return past1 > 0 && !secondIsBlocked();
  }

  boolean thirdHasWork() {
    return past2 > 0;
  }

  private boolean secondIsBlocked() {
    return past2 == before3 + 2;
  }
}
