package dev.sojourn.internal.kernel;

/**
 * Finds the earliest of some times, each in a fixed slot. A key is the bits of a time, which order
 * as the time does, with the slot in place of the lowest few. A match is then one minimum with no
 * branch to mispredict, and only keys that agree in all their time bits go to {@link #before}.
 */
public abstract class TournamentTree {
  private static final long NEVER_BITS = Double.doubleToRawLongBits(Clock.NEVER);

  private long[] keys = {0, NEVER_BITS};
  private int slotBits;
  private long slotMask;
  private long top = NEVER_BITS;

  /** No two keys beyond this one have ever been close. */
  private long latestTie = -1;

  /** The time in a slot, which may be beyond those in use. It is never negative. */
  protected abstract double timeAt(int slot);

  /** Decides exactly between two slots whose times are close or equal. */
  protected abstract boolean before(int slot, int other);

  /** Makes room for at least so many slots, and reads all their times. */
  protected final void rebuild(int slots) {
    // With all leaves at one depth, the end of a climb is never mispredicted.
    slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(slots - 1);
    int count = 1 << slotBits;
    slotMask = count - 1L;
    keys = new long[2 * count];
    for (int slot = 0; slot < count; slot++) {
      keys[count + slot] = key(slot, timeAt(slot));
    }
    for (int node = count - 1; node > 0; node--) {
      keys[node] = exactWinner(keys[2 * node], keys[2 * node + 1]);
    }
    top = keys[1];
  }

  protected final int firstSlot() {
    return (int) (top & slotMask);
  }

  /** Whether a time is clearly before the first, judged from its key alone. */
  final boolean isClearlyFirst(double time) {
    return Double.doubleToRawLongBits(time) < (top & ~slotMask);
  }

  /** True only if every other time is later than the first. */
  final boolean isFirstAlone() {
    return (top & ~slotMask) > latestTie;
  }

  /** Plays every match from a slot to the top. */
  protected final void set(int slot, double time) {
    long[] tree = keys;
    long near = slotMask;
    long key = key(slot, time);
    // The mask changes no index, and lets the JIT drop its range checks.
    int mask = tree.length - 1;
    for (int node = (tree.length >> 1) + slot; node > 1; node >>= 1) {
      tree[node & mask] = key;
      long rival = tree[(node ^ 1) & mask];
      if ((rival ^ key) <= near) {
        climbExactly(slot, node, key);
        return;
      }
      key = rival < key ? rival : key;
    }
    top = key;
  }

  /** The same for a slot that is seldom near the front: its climb ends after a match or two. */
  protected final void setBehind(int slot, double time) {
    climbExactly(slot, (keys.length >> 1) + slot, key(slot, time));
  }

  /** Climbs until another slot wins a match that it had won before. */
  private void climbExactly(int slot, int from, long first) {
    long key = first;
    for (int node = from; node > 1; node >>= 1) {
      keys[node] = key;
      key = exactWinner(key, keys[node ^ 1]);
      if (key == keys[node >> 1] && (key & slotMask) != slot && node > 3) {
        return;
      }
    }
    top = key;
  }

  /** Idle slots get keys of their own beyond every time, so that they never tie. */
  private long key(int slot, double time) {
    long bits =
        time < Clock.NEVER
            ? Double.doubleToRawLongBits(time) & ~slotMask
            : NEVER_BITS + ((long) slot << slotBits);
    return bits | slot;
  }

  private long exactWinner(long a, long b) {
    if ((a ^ b) > slotMask) {
      return Math.min(a, b);
    }
    latestTie = Math.max(latestTie, a);
    return before((int) (a & slotMask), (int) (b & slotMask)) ? a : b;
  }
}
