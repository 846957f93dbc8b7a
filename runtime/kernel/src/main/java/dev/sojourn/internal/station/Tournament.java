package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Clock;
import java.util.Arrays;

/**
 * Numbers, each with a key, of which the least is found at once. Each has a fixed leaf in a tree of
 * packed longs: the leading bits of its key, which order as the key does, and then its slot. Adding
 * or removing is one climb with no branch to mispredict, unless two keys agree in all those bits.
 */
final class Tournament {
  /** Beyond every packed key. */
  private static final long EMPTY = 1L << 61;

  private int first = Request.NONE;
  private double firstKey = Clock.NEVER;
  private int size;

  /** A lone member is kept in the fields alone: there is no tree until a second one comes. */
  private long loneTie;

  private int leaves;
  private long[] tree = {};
  private int[] members = {};
  private double[] keys = {};
  private long[] ties = {};

  /** From {@code size} on, the slots that are free. */
  private int[] free = {};

  /** The member with the least key, and among those the least tie; {@code NONE} if it is empty. */
  int first() {
    return first;
  }

  /** Infinite if it is empty. */
  double firstKey() {
    return firstKey;
  }

  int size() {
    return size;
  }

  /** Every slot is below this. */
  int slots() {
    return Math.max(leaves, 1);
  }

  /** The member in a slot, or {@code NONE}. */
  int memberAt(int slot) {
    return leaves == 0 ? first : members[slot];
  }

  double keyAt(int slot) {
    return leaves == 0 ? firstKey : keys[slot];
  }

  /** Negative if the member in one slot goes before that in the other. */
  int compare(int slot, int other) {
    if (keys[slot] == keys[other]) {
      return Long.compare(ties[slot], ties[other]);
    }
    return keys[slot] < keys[other] ? -1 : 1;
  }

  /** Returns the member's slot. */
  int add(int member, double key, long tie) {
    if (leaves == 0 && size == 0) {
      first = member;
      firstKey = key;
      loneTie = tie;
      size = 1;
      return 0;
    }
    return addLeaf(member, key, tie);
  }

  void remove(int slot) {
    size--;
    if (leaves == 0) {
      first = Request.NONE;
      firstKey = Clock.NEVER;
    } else {
      free[size] = slot;
      members[slot] = Request.NONE;
      keys[slot] = Clock.NEVER;
      climb(slot, empty(slot));
    }
  }

  private int addLeaf(int member, double key, long tie) {
    if (size >= leaves) {
      grow();
    }
    int slot = free[size++];
    members[slot] = member;
    keys[slot] = key;
    ties[slot] = tie;
    climb(slot, packed(slot, key));
    return slot;
  }

  private void climb(int slot, long leaf) {
    long[] nodes = tree;
    long near = leaves;
    // The mask changes no index, and lets the JIT drop its range checks.
    int mask = nodes.length - 1;
    long best = leaf;
    for (int node = leaves + slot; node > 1; node >>= 1) {
      nodes[node & mask] = best;
      long rival = nodes[(node ^ 1) & mask];
      if (((rival ^ best) & -near) == 0) {
        climbExactly(node >> 1, slot);
        return;
      }
      long gap = rival - best;
      best += gap & (gap >> 63);
    }
    nodes[1] = best;
    crown(best);
  }

  /** It stops at a match that another member wins as before. */
  private void climbExactly(int from, int slot) {
    for (int node = from; node > 0; node >>= 1) {
      long best = winner(tree[2 * node], tree[2 * node + 1]);
      if (best == tree[node] && ((int) best & (leaves - 1)) != slot) {
        return;
      }
      tree[node] = best;
    }
    crown(tree[1]);
  }

  private void crown(long best) {
    int slot = (int) best & (leaves - 1);
    first = members[slot];
    firstKey = keys[slot];
  }

  private long winner(long a, long b) {
    if (((a ^ b) & -leaves) != 0) {
      return Math.min(a, b);
    }
    return compare((int) a & (leaves - 1), (int) b & (leaves - 1)) < 0 ? a : b;
  }

  private long packed(int slot, double key) {
    // Adding 0 turns -0.0 into 0.0. The last shift keeps a difference of two from overflowing.
    long bits = Double.doubleToRawLongBits(key + 0.0);
    long ordered = (bits ^ ((bits >> 63) >>> 1)) >> 2;
    return (ordered & -leaves) | slot;
  }

  /** Empty leaves differ from each other, so that they never look like a tie. */
  private long empty(int slot) {
    return EMPTY + (long) slot * leaves + slot;
  }

  private void grow() {
    if (leaves == 0) {
      members = new int[] {first};
      keys = new double[] {firstKey};
      ties = new long[] {loneTie};
    }
    leaves = 2 * size;
    members = Arrays.copyOf(members, leaves);
    keys = Arrays.copyOf(keys, leaves);
    ties = Arrays.copyOf(ties, leaves);
    free = new int[leaves];
    tree = new long[2 * leaves];
    Arrays.fill(members, size, leaves, Request.NONE);
    Arrays.fill(keys, size, leaves, Clock.NEVER);
    for (int slot = 0; slot < leaves; slot++) {
      free[slot] = slot;
      tree[leaves + slot] = slot < size ? packed(slot, keys[slot]) : empty(slot);
    }
    for (int node = leaves - 1; node > 0; node--) {
      tree[node] = winner(tree[2 * node], tree[2 * node + 1]);
    }
  }
}
