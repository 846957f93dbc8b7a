package dev.sojourn.internal.solve.chain;

import dev.sojourn.internal.fault.BadInput;
import java.util.ArrayList;
import java.util.List;

/**
 * The stationary law of an irreducible chain by multifrontal elimination. It only adds, multiplies
 * and divides positive numbers, so every probability is found to nearly full relative accuracy.
 */
final class Elimination {
  /** A state with less chance of leaving is put off to a later front. */
  private static final double STICKY = 1e-30;

  private static final double[] LAST_RESORTS = {1e-100, 1e-200};

  private final Chain out;
  private final Chain in;
  private final EliminationPlan plan;
  private final double[] exits;
  private final int[] slot;
  private final List<Front> fronts = new ArrayList<>();

  Elimination(Chain out, Chain in, EliminationPlan plan) {
    this.out = out;
    this.in = in;
    this.plan = plan;
    exits = out.exitRates();
    slot = new int[out.size];
  }

  double[] solve() {
    for (int block = 0; block < plan.blocks(); block++) {
      Front front = assemble(block);
      front.eliminate(front.states.length - plan.border[block].length, STICKY);
      if (block == plan.blocks() - 1) {
        leaveOne(front);
      }
      front.seal();
      fronts.add(front);
    }
    Visits visits = new Visits(out.size);
    Front last = fronts.get(fronts.size() - 1);
    visits.set(last.states[last.done()], 1);
    for (int block = fronts.size() - 1; block >= 0; block--) {
      fronts.get(block).substitute(visits);
    }
    return visits.law(exits);
  }

  private static void leaveOne(Front front) {
    for (double least : LAST_RESORTS) {
      front.eliminate(front.states.length, least);
    }
    if (front.done() < front.states.length - 1) {
      throw new BadInput(
          "the chain passes between some groups of its states with a probability below 1e-200,"
              + " so their shares of time cannot be told; solve each group as a model of its own");
    }
  }

  /** The block's states, then those that earlier fronts put off, then its border. */
  private Front assemble(int block) {
    int from = plan.start[block];
    int own = plan.start[block + 1] - from;
    int[] border = plan.border[block];
    int size = own + border.length;
    for (int child = plan.firstChild[block]; child >= 0; child = plan.nextSibling[child]) {
      size += putOff(child);
    }
    int[] states = new int[size];
    System.arraycopy(plan.order, from, states, 0, own);
    int at = own;
    for (int child = plan.firstChild[block]; child >= 0; child = plan.nextSibling[child]) {
      Front earlier = fronts.get(child);
      System.arraycopy(earlier.states, earlier.done(), states, at, putOff(child));
      at += putOff(child);
    }
    System.arraycopy(border, 0, states, at, border.length);
    for (int i = 0; i < size; i++) {
      slot[states[i]] = i;
    }
    Front front = new Front(states);
    for (int i = 0; i < own; i++) {
      addMoves(front, states[i], from, from + own);
    }
    for (int child = plan.firstChild[block]; child >= 0; child = plan.nextSibling[child]) {
      front.absorb(fronts.get(child), slot);
    }
    return front;
  }

  private int putOff(int block) {
    Front front = fronts.get(block);
    return front.states.length - front.done() - plan.border[block].length;
  }

  /** A move belongs to the front of whichever of its ends comes first in the order. */
  private void addMoves(Front front, int state, int from, int to) {
    for (int move = out.first[state]; move < out.first[state + 1]; move++) {
      if (plan.place[out.target[move]] >= from) {
        front.add(slot[state], slot[out.target[move]], out.rate[move] / exits[state]);
      }
    }
    for (int move = in.first[state]; move < in.first[state + 1]; move++) {
      int origin = in.target[move];
      if (plan.place[origin] >= to) {
        front.add(slot[origin], slot[state], in.rate[move] / exits[origin]);
      }
    }
  }
}
