package dev.sojourn.tests.processes;

import dev.sojourn.*;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** An entity that says what happens to it, for a {@link Story} to collect. */
abstract class Teller extends Entity {
  private static final List<String> SAID = new ArrayList<>();

  /** Notes "time words". */
  void say(Object words) {
    SAID.add(BigDecimal.valueOf(now()).stripTrailingZeros().toPlainString() + " " + words);
  }

  static List<String> takeSaid() {
    List<String> said = List.copyOf(SAID);
    SAID.clear();
    return said;
  }
}
