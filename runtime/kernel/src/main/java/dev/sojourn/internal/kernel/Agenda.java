package dev.sojourn.internal.kernel;

import java.util.List;

/**
 * A tournament tree over a fixed set of clocks. A key is the bits of a due time, which order as the
 * time does, with the clock's slot in place of the lowest few. A match is then one minimum with no
 * branch to mispredict, and only keys that agree in all their time bits go to the tie rule.
 */
final class Agenda {
  private static final long NEVER_BITS = Double.doubleToRawLongBits(Clock.NEVER);

  private final Clock[] clocks;
  private final long[] keys;
  private final int slotBits;
  private final long slotMask;
  private final TieRule ties;
  private long top;

  Agenda(List<Clock> members, TieRule ties) {
    this.ties = ties;
    clocks = members.toArray(new Clock[0]);
    // With all leaves at one depth, the end of a climb is never mispredicted.
    slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(clocks.length - 1);
    int count = 1 << slotBits;
    slotMask = count - 1L;
    keys = new long[2 * count];
    for (int slot = 0; slot < count; slot++) {
      keys[count + slot] = key(slot, slot < clocks.length ? clocks[slot].due() : Clock.NEVER);
    }
    for (int slot = 0; slot < clocks.length; slot++) {
      clocks[slot].slot = slot;
      clocks[slot].agenda = this;
    }
    for (int node = count - 1; node > 0; node--) {
      keys[node] = exactWinner(keys[2 * node], keys[2 * node + 1]);
    }
    top = keys[1];
  }

  Clock first() {
    return clocks[(int) (top & slotMask)];
  }

  /** The first due time or a little less, read from its key without a visit to the clock. */
  double bound() {
    long time = top & ~slotMask;
    return time < NEVER_BITS ? Double.longBitsToDouble(time) : Clock.NEVER;
  }

  void set(int slot, double due) {
    long[] tree = keys;
    long near = slotMask;
    long key = key(slot, due);
    // The mask changes no index, and lets the JIT drop its range checks.
    int mask = tree.length - 1;
    for (int node = (tree.length >> 1) + slot; node > 1; node >>= 1) {
      tree[node & mask] = key;
      long rival = tree[(node ^ 1) & mask];
      if ((rival ^ key) <= near) {
        climbExactly(node);
        return;
      }
      key = rival < key ? rival : key;
    }
    top = key;
  }

  /** The rest of a climb that met a near tie. It is apart, so that the usual one calls nothing. */
  private void climbExactly(int from) {
    for (int node = from >> 1; node > 0; node >>= 1) {
      keys[node] = exactWinner(keys[2 * node], keys[2 * node + 1]);
    }
    top = keys[1];
  }

  /** Idle clocks get keys of their own beyond every time, so that they never tie. */
  private long key(int slot, double due) {
    long time =
        due < Clock.NEVER
            ? Double.doubleToRawLongBits(due) & ~slotMask
            : NEVER_BITS + ((long) slot << slotBits);
    return time | slot;
  }

  private long exactWinner(long a, long b) {
    if (((a ^ b) & ~slotMask) != 0) {
      return Math.min(a, b);
    }
    return ties.before(clocks[(int) (a & slotMask)], clocks[(int) (b & slotMask)]) ? a : b;
  }
}
