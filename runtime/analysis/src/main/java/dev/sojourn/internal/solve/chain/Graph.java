package dev.sojourn.internal.solve.chain;

import java.util.Arrays;

/** Which states a move joins, in either direction. */
final class Graph {
  final int size;
  final int[] first;
  final int[] neighbour;

  Graph(Chain out, Chain in) {
    size = out.size;
    first = new int[size + 1];
    neighbour = new int[2 * out.moves()];
    int[] listedFor = new int[size];
    Arrays.fill(listedFor, -1);
    Chain[] both = {out, in};
    int count = 0;
    for (int state = 0; state < size; state++) {
      for (Chain side : both) {
        for (int move = side.first[state]; move < side.first[state + 1]; move++) {
          int other = side.target[move];
          if (listedFor[other] != state) {
            listedFor[other] = state;
            neighbour[count++] = other;
          }
        }
      }
      first[state + 1] = count;
    }
  }

  int degree(int state) {
    return first[state + 1] - first[state];
  }
}
