package dev.sojourn.internal.solve.chain;

import java.util.Arrays;

/** The blocks of an elimination, the later states that each touches, and what it all will cost. */
final class EliminationPlan {
  private static final int[] NONE = {};

  final int[] order;
  final int[] place;

  /** Block b is the places from {@code start[b]} up to {@code start[b + 1]}. */
  final int[] start;

  final int[][] border;

  /** Each block leaves its border to one later block. These list the blocks that leave to one. */
  final int[] firstChild;

  final int[] nextSibling;

  private double work;
  private double stored;
  private double widest;

  /** Gives up, leaving the plan unfinished, once the work is above {@code most}. */
  EliminationPlan(Graph graph, double most) {
    Dissection dissection = new Dissection(graph, most);
    order = dissection.order;
    start = dissection.starts.stream().toArray();
    place = new int[graph.size];
    for (int i = 0; i < order.length; i++) {
      place[order[i]] = i;
    }
    border = new int[blocks()][];
    Arrays.fill(border, NONE);
    firstChild = new int[blocks()];
    nextSibling = new int[blocks()];
    Arrays.fill(firstChild, -1);
    int[] listedFor = new int[graph.size];
    int[] found = new int[graph.size];
    for (int block = 0; block < blocks() && work <= most; block++) {
      findBorder(graph, block, listedFor, found);
      double outer = border[block].length;
      double width = outer + start[block + 1] - start[block];
      work += (width * width * width - outer * outer * outer) / 3;
      stored += (width * width - outer * outer) / 2 + 2 * width;
      widest = Math.max(widest, width);
    }
  }

  int blocks() {
    return start.length - 1;
  }

  /** The number of multiplications. */
  double work() {
    return work;
  }

  double bytes() {
    return Double.BYTES * (stored + 3 * widest * widest);
  }

  private void findBorder(Graph graph, int block, int[] listedFor, int[] found) {
    int end = start[block + 1];
    int count = 0;
    for (int i = start[block]; i < end; i++) {
      int state = order[i];
      for (int edge = graph.first[state]; edge < graph.first[state + 1]; edge++) {
        count = list(graph.neighbour[edge], end, listedFor, found, count);
      }
    }
    for (int child = firstChild[block]; child >= 0; child = nextSibling[child]) {
      for (int state : border[child]) {
        count = list(state, end, listedFor, found, count);
      }
    }
    border[block] = Arrays.copyOf(found, count);
    if (count > 0) {
      int earliest = order.length;
      for (int state : border[block]) {
        earliest = Math.min(earliest, place[state]);
      }
      int at = Arrays.binarySearch(start, earliest);
      int parent = at >= 0 ? at : -at - 2;
      nextSibling[block] = firstChild[parent];
      firstChild[parent] = block;
    }
  }

  private int list(int state, int end, int[] listedFor, int[] found, int count) {
    if (place[state] < end || listedFor[state] == end) {
      return count;
    }
    listedFor[state] = end;
    found[count] = state;
    return count + 1;
  }
}
