package dev.sojourn.internal.solve.chain;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/**
 * George's nested dissection: an order of elimination that keeps fill low. A level of a
 * breadth-first search cuts a region in two, and goes after both halves.
 */
final class Dissection {
  private static final int LEAF = 12;
  private static final int PLACED = -1;

  /** The states, in the order of their elimination. */
  final int[] order;

  /** The places in the order at which a block of states starts. */
  final BitSet starts = new BitSet();

  private final Graph graph;
  private final int[] queue;
  private final int[] level;

  /** Each search takes the states that carry one mark, and gives them a new one. */
  private final int[] mark;

  private final Deque<int[]> regions = new ArrayDeque<>();
  private int marks;
  private double leastWork;

  /** Stops cutting, and leaves large blocks, once the cuts alone cost more than {@code most}. */
  Dissection(Graph graph, double most) {
    this.graph = graph;
    order = new int[graph.size];
    queue = new int[graph.size];
    level = new int[graph.size];
    mark = new int[graph.size];
    int ordinary = placeHubsLast();
    regions.push(new int[] {0, ordinary});
    while (!regions.isEmpty()) {
      int[] region = regions.pop();
      starts.set(region[0]);
      if (region[1] - region[0] > LEAF && leastWork <= most) {
        split(region[0], region[1]);
      }
    }
    starts.set(graph.size);
  }

  /** A state that nearly all others reach, as after a reset, would leave no level thin. */
  private int placeHubsLast() {
    double crowd = Math.max(32, 8.0 * graph.first[graph.size] / graph.size);
    int front = 0;
    int back = graph.size;
    for (int state = 0; state < graph.size; state++) {
      if (graph.degree(state) > crowd) {
        order[--back] = state;
        mark[state] = PLACED;
      } else {
        order[front++] = state;
      }
    }
    starts.set(back);
    return back;
  }

  private void split(int from, int to) {
    int unseen = mark[order[from]];
    int reached = search(order[from], 0);
    if (reached < to - from) {
      separate(from, to, unseen, reached);
      return;
    }
    search(queue[reached - 1], 0);
    int cut = thinnestLevel(reached);
    int searched = marks;
    int front = from;
    int back = to;
    for (int i = 0; i < reached; i++) {
      int state = queue[i];
      if (level[state] == cut && touchesLevel(state, cut + 1, searched)) {
        order[--back] = state;
        mark[state] = PLACED;
      } else {
        order[front++] = state;
      }
    }
    if (back < to) {
      leastWork += Math.pow(to - back, 3) / 3;
      starts.set(back);
      int middle = from;
      while (level[order[middle]] <= cut) {
        middle++;
      }
      // No move joins the halves, so they may share a mark.
      regions.push(new int[] {from, middle});
      regions.push(new int[] {middle, back});
    }
  }

  /** Makes a region of each connected piece. The first is already in the queue. */
  private void separate(int from, int to, int unseen, int firstEnd) {
    regions.push(new int[] {from, from + firstEnd});
    int end = firstEnd;
    for (int i = from; i < to; i++) {
      if (mark[order[i]] == unseen) {
        int start = end;
        end = search(order[i], start);
        regions.push(new int[] {from + start, from + end});
      }
    }
    System.arraycopy(queue, 0, order, from, to - from);
  }

  /** Queues the states connected to {@code root} from {@code start} on, and returns the end. */
  private int search(int root, int start) {
    int unseen = mark[root];
    int seen = ++marks;
    int end = start;
    queue[end++] = root;
    mark[root] = seen;
    level[root] = 0;
    for (int at = start; at < end; at++) {
      int state = queue[at];
      for (int edge = graph.first[state]; edge < graph.first[state + 1]; edge++) {
        int other = graph.neighbour[edge];
        if (mark[other] == unseen) {
          mark[other] = seen;
          level[other] = level[state] + 1;
          queue[end++] = other;
        }
      }
    }
    return end;
  }

  /** The level that is smallest for the sizes of the two sides that it parts. */
  private int thinnestLevel(int count) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    int start = 0;
    for (int i = 1; i < count; i++) {
      if (level[queue[i]] != level[queue[start]]) {
        double cost = (i - start) / ((double) start * (count - i));
        if (cost < least) {
          least = cost;
          best = level[queue[start]];
        }
        start = i;
      }
    }
    return least < Double.POSITIVE_INFINITY ? best : -1;
  }

  private boolean touchesLevel(int state, int wanted, int searched) {
    for (int edge = graph.first[state]; edge < graph.first[state + 1]; edge++) {
      int other = graph.neighbour[edge];
      if (mark[other] == searched && level[other] == wanted) {
        return true;
      }
    }
    return false;
  }
}
