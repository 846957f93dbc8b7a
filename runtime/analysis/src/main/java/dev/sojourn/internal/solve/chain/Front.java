package dev.sojourn.internal.solve.chain;

import java.util.Arrays;

/**
 * A dense table of jump probabilities among a few states, from which the first are eliminated by
 * the rule of Grassmann, Taksar and Heyman. A state's chance of leaving is the sum of its row and
 * never one minus its chance of staying, so nothing is subtracted and the diagonal is never read.
 */
final class Front {
  /** So many pivot rows stay in the cache while the other rows pass by. */
  private static final int PANEL = 32;

  private static final double[][] RELEASED = {};

  final int[] states;
  private double[][] rows;
  private double[] leaving;
  private double[] inflows = {};
  private int done;

  Front(int[] states) {
    this.states = states;
    rows = new double[states.length][states.length];
    leaving = new double[states.length];
  }

  /** How many of the first states are eliminated. */
  int done() {
    return done;
  }

  void add(int from, int to, double probability) {
    rows[from][to] += probability;
  }

  /** Adds what is left of an earlier front; {@code slot} gives each state's place in this one. */
  void absorb(Front child, int[] slot) {
    int[] to = new int[child.states.length];
    for (int i = child.done; i < to.length; i++) {
      to[i] = slot[child.states[i]];
    }
    for (int i = child.done; i < to.length; i++) {
      double[] source = child.rows[i];
      double[] row = rows[to[i]];
      for (int j = child.done; j < to.length; j++) {
        row[to[j]] += source[j];
      }
    }
    child.rows = RELEASED;
  }

  /**
   * Eliminates the states before {@code wanted}, except any whose chance of leaving is below {@code
   * least}. Such a state is far likelier than the rest, and dividing by its chance could overflow.
   */
  void eliminate(int wanted, double least) {
    int end = wanted;
    while (done < end) {
      int from = done;
      int stop = Math.min(end, from + PANEL);
      while (done < stop && pivot(from, least)) {
        done++;
      }
      boolean stuck = done < stop;
      for (int i = stuck ? done + 1 : done; i < states.length; i++) {
        reduce(rows[i], from, done);
      }
      if (stuck) {
        swap(done, --end);
      }
    }
  }

  /** Keeps, for each eliminated state, the visits to it per visit to each later state. */
  void seal() {
    int size = states.length;
    inflows = new double[Math.toIntExact((long) done * (2L * size - done - 1) / 2)];
    int at = 0;
    for (int i = 1; i < size; i++) {
      for (int k = 0; k < Math.min(i, done); k++) {
        inflows[at++] = rows[i][k] / leaving[k];
      }
    }
    leaving = new double[0];
  }

  /** Finds the visits to the eliminated states from those to the later ones. */
  void substitute(Visits visits) {
    double[] sums = new double[done];
    int at = inflows.length;
    for (int i = states.length - 1; i >= 0; i--) {
      if (i < done) {
        double shrink = visits.set(states[i], sums[i]);
        if (shrink != 1) {
          Arrays.setAll(sums, k -> sums[k] * shrink);
        }
      }
      double weight = visits.get(states[i]);
      int count = Math.min(i, done);
      at -= count;
      for (int k = 0; k < count; k++) {
        sums[k] += weight * inflows[at + k];
      }
    }
  }

  private boolean pivot(int panel, double least) {
    double[] row = rows[done];
    reduce(row, panel, done);
    double sum = 0;
    for (int j = done + 1; j < row.length; j++) {
      sum += row[j];
    }
    if (sum < least) {
      return false;
    }
    leaving[done] = sum;
    for (int j = done + 1; j < row.length; j++) {
      row[j] /= sum;
    }
    return true;
  }

  /** Sends a row's jumps to the pivots between {@code from} and {@code to} on to their targets. */
  private void reduce(double[] row, int from, int to) {
    int k = from;
    for (; k + 1 < to; k += 2) {
      row[k + 1] += row[k] * rows[k][k + 1];
      spread(row, k + 2, row[k], rows[k], row[k + 1], rows[k + 1]);
    }
    if (k < to) {
      spread(row, k + 1, row[k], rows[k], 0, rows[k]);
    }
  }

  private static void spread(double[] row, int from, double a, double[] x, double b, double[] y) {
    if (a != 0 || b != 0) {
      for (int j = from; j < row.length; j++) {
        row[j] += a * x[j] + b * y[j];
      }
    }
  }

  private void swap(int a, int b) {
    int state = states[a];
    states[a] = states[b];
    states[b] = state;
    double[] moved = rows[a];
    rows[a] = rows[b];
    rows[b] = moved;
    for (double[] row : rows) {
      double value = row[a];
      row[a] = row[b];
      row[b] = value;
    }
  }
}
