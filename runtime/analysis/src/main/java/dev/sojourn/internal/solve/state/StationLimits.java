package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.solve.audit.Refusal;
import dev.sojourn.internal.station.Rule;
import dev.sojourn.internal.station.StationRules;

/** Refuses the stations whose future depends on more than kinds, places and phases. */
final class StationLimits {
  private StationLimits() {}

  static void require(ComponentPath path, StationRules rules, boolean markov) {
    Rule rule = rules.rule();
    String discipline = path.nameOf("discipline") + " is " + rule;
    if (rule.ranksByWork()) {
      throw new Refusal(
          discipline
              + ", which ranks by service times that are not in the state; use PRIORITY or"
              + " PREEMPTIVE with a class for each length of job");
    } else if (rule == Rule.ROUND_ROBIN) {
      throw new Refusal(discipline + ", whose turns have a fixed length; use PS, its limit");
    } else if (rules.batch() > 1) {
      throw new Refusal(
          path.nameOf("batch")
              + " is "
              + rules.batch()
              + ", but a batch in service cannot be saved; count it in a @State field that a"
              + " guarded @Source lowers");
    } else if (markov && rules.fate() == StationRules.Fate.RESTART && rules.preempts()) {
      throw new Refusal(
          path.nameOf("preemption")
              + " is RESTART, which repeats a service time that is not in the state; use RESUME or"
              + " DROP");
    }
  }
}
