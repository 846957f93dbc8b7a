package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.PopulationClock;
import dev.sojourn.internal.kernel.SourceClock;
import dev.sojourn.internal.solve.audit.Refusal;
import dev.sojourn.internal.station.Node;
import dev.sojourn.internal.station.QueueRules;

/**
 * Refuses a station whose future depends on more than kinds, places and phases, or has no bound.
 */
final class StationLimits {
  /**
   * Restoring these one by one makes the search quadratic, so it must stop long before millions.
   */
  private static final int MOST_APART = 3000;

  /** With several such stations it is worse, so the entities saved in all are bounded too. */
  private static final long MOST_SAVED = 8_000_000;

  private final Node<?> node;

  /** How many it could hold without growing: its servers, and all the populations. */
  private final long accounted;

  private final boolean isOpen;
  private long saved;
  private int most;

  StationLimits(Node<?> node, QueueRules rules, boolean markov) {
    this.node = node;
    ComponentPath path = node.path();
    String why = node.policy().whyUnsolvable();
    if (why != null) {
      throw new Refusal(path.nameOf("discipline") + " is " + rules.discipline() + ", " + why);
    } else if (rules.batchSize() > 1) {
      throw new Refusal(
          path.nameOf("batch")
              + " is "
              + rules.batchSize()
              + ", but a batch in service cannot be saved; count it in a @State field that a"
              + " guarded @Source lowers");
    } else if (markov && rules.fate() == QueueRules.Fate.RESTART && rules.preempts()) {
      throw new Refusal(
          path.nameOf("preemption")
              + " is RESTART, which repeats a service time that is not in the state; use RESUME or"
              + " DROP");
    }
    long known = node.servers() == Integer.MAX_VALUE ? 0L : node.servers();
    boolean endless = false;
    for (Clock clock : path.kernel().clocks()) {
      known += clock instanceof PopulationClock population ? population.limit() : 0;
      endless |= clock instanceof SourceClock source && source.limit() == Long.MAX_VALUE;
    }
    accounted = known;
    isOpen = endless;
  }

  /** Refuses a station that seems to grow without bound, given how many entities it keeps apart. */
  void requireBounded(int held) {
    saved += held;
    if (held <= most || node.capacity() < Integer.MAX_VALUE) {
      return;
    }
    most = held;
    if (held > accounted + (isOpen && saved > MOST_SAVED ? 0 : MOST_APART)) {
      throw new Refusal(
          node.name()
              + " has no capacity and comes to hold more than "
              + (held - 1)
              + " entities, so it is taken to have more than two million states; set "
              + node.path().nameOf("capacity"));
    }
  }
}
