package dev.sojourn.internal.solve.chain;

import java.util.Arrays;

/** The rates between distinct states, row by row. A row may name one target more than once. */
public final class Chain {
  final int size;
  final int[] first;
  final int[] target;
  final double[] rate;

  /** Which source makes each move. Only couplings care. */
  final char[] cause;

  private Chain(int size, int[] first, int[] target, double[] rate, char[] cause) {
    this.size = size;
    this.first = first;
    this.target = target;
    this.rate = rate;
    this.cause = cause;
  }

  public int size() {
    return size;
  }

  public int moves() {
    return first[size];
  }

  double[] exitRates() {
    double[] exits = new double[size];
    for (int state = 0; state < size; state++) {
      for (int move = first[state]; move < first[state + 1]; move++) {
        exits[state] += rate[move];
      }
    }
    return exits;
  }

  /** The chain on a closed set of states, given in rising order and numbered from 0. */
  Chain within(int[] states) {
    if (states.length == size) {
      return this;
    }
    int[] number = new int[size];
    for (int i = 0; i < states.length; i++) {
      number[states[i]] = i;
    }
    Builder part = new Builder();
    for (int state : states) {
      for (int move = first[state]; move < first[state + 1]; move++) {
        part.add(number[target[move]], rate[move], cause[move]);
      }
      part.endRow();
    }
    return part.build();
  }

  /** Every move turned round, so that a row lists the ways into a state. */
  Chain reversed() {
    int[] start = new int[size + 1];
    for (int move = 0; move < moves(); move++) {
      start[target[move] + 1]++;
    }
    for (int state = 0; state < size; state++) {
      start[state + 1] += start[state];
    }
    int[] next = Arrays.copyOf(start, size);
    Chain back = new Chain(size, start, new int[moves()], new double[moves()], new char[moves()]);
    for (int state = 0; state < size; state++) {
      for (int move = first[state]; move < first[state + 1]; move++) {
        int slot = next[target[move]]++;
        back.target[slot] = state;
        back.rate[slot] = rate[move];
        back.cause[slot] = cause[move];
      }
    }
    return back;
  }

  /** Takes the rows in order. */
  public static final class Builder {
    private int rows;
    private int moves;
    private int[] first = new int[16];
    private int[] target = new int[16];
    private double[] rate = new double[16];
    private char[] cause = new char[16];

    /** Adds a move from the present row. One that stays there, or has no rate, changes nothing. */
    public void add(int to, double atRate, int source) {
      if (to == rows || atRate == 0) {
        return;
      }
      if (moves == target.length) {
        int room = moves + moves / 2;
        target = Arrays.copyOf(target, room);
        rate = Arrays.copyOf(rate, room);
        cause = Arrays.copyOf(cause, room);
      }
      target[moves] = to;
      rate[moves] = atRate;
      cause[moves++] = (char) source;
    }

    public void endRow() {
      if (++rows == first.length) {
        first = Arrays.copyOf(first, rows + rows / 2);
      }
      first[rows] = moves;
    }

    public int moves() {
      return moves;
    }

    public Chain build() {
      return new Chain(rows, first, target, rate, cause);
    }
  }
}
