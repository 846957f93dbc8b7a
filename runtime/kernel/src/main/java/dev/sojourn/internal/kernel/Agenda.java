package dev.sojourn.internal.kernel;

import java.util.ArrayList;
import java.util.List;

/** The clocks of a model, of which the first is found at once. */
final class Agenda extends TournamentTree {
  private final Clock[] clocks;
  private final TieRule ties;

  /** Takes all that the loop does not compare itself. */
  Agenda(List<Clock> all, TieRule ties) {
    List<Clock> members = new ArrayList<>();
    for (Clock clock : all) {
      if (!clock.comparedInLoop) {
        members.add(clock);
      }
    }
    this.ties = ties;
    clocks = members.toArray(new Clock[0]);
    for (int slot = 0; slot < clocks.length; slot++) {
      clocks[slot].slot = slot;
      clocks[slot].agenda = this;
    }
    rebuild(clocks.length);
  }

  Clock first() {
    return clocks[firstSlot()];
  }

  @Override
  protected double timeAt(int slot) {
    return slot < clocks.length ? clocks[slot].due() : Clock.NEVER;
  }

  @Override
  protected boolean before(int slot, int other) {
    return ties.before(clocks[slot], clocks[other]);
  }
}
