package dev.sojourn.internal.solve.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The sets of states that a chain never leaves, found by Tarjan's method without recursion. */
public final class ClosedClasses {
  private final int[] component;
  private final int[] leaders;

  public ClosedClasses(Chain chain) {
    component = components(chain);
    BitSet passed = new BitSet();
    for (int state = 0; state < chain.size; state++) {
      for (int move = chain.first[state]; move < chain.first[state + 1]; move++) {
        if (component[chain.target[move]] != component[state]) {
          passed.set(component[state]);
        }
      }
    }
    IntStream.Builder found = IntStream.builder();
    for (int state = 0; state < chain.size; state++) {
      if (!passed.get(component[state])) {
        passed.set(component[state]);
        found.add(state);
      }
    }
    leaders = found.build().toArray();
  }

  public int count() {
    return leaders.length;
  }

  /** The states of one class, in rising order. Classes go by their first state. */
  public int[] states(int index) {
    int wanted = component[leaders[index]];
    return IntStream.range(0, component.length).filter(s -> component[s] == wanted).toArray();
  }

  private static int[] components(Chain chain) {
    int size = chain.size;
    int[] component = new int[size];
    Arrays.fill(component, -1);
    int[] visit = new int[size];
    int[] low = new int[size];
    int[] nextMove = Arrays.copyOf(chain.first, size);
    int[] path = new int[size];
    int[] open = new int[size];
    int visits = 0;
    int opened = 0;
    for (int root = 0; root < size; root++) {
      int depth = visit[root] == 0 ? 0 : -1;
      path[0] = root;
      while (depth >= 0) {
        int state = path[depth];
        if (visit[state] == 0) {
          visit[state] = ++visits;
          low[state] = visits;
          open[opened++] = state;
        }
        if (nextMove[state] < chain.first[state + 1]) {
          int to = chain.target[nextMove[state]++];
          if (visit[to] == 0) {
            path[++depth] = to;
          } else if (component[to] < 0) {
            low[state] = Math.min(low[state], visit[to]);
          }
          continue;
        }
        while (low[state] == visit[state] && component[state] < 0) {
          component[open[--opened]] = state;
        }
        if (--depth >= 0) {
          low[path[depth]] = Math.min(low[path[depth]], low[state]);
        }
      }
    }
    return component;
  }
}
