package dev.sojourn.internal.solve.state;

import java.util.Arrays;

/** Numbers states in the order of their discovery. Each costs its bytes and about twenty more. */
public final class StateStore {
  private byte[] bytes = new byte[256];
  private int[] starts = new int[16];

  /** Open addressing; a slot holds a state's number plus one, or 0. */
  private int[] slots = new int[32];

  private int size;

  public int size() {
    return size;
  }

  public int bytesUsed() {
    return starts[size];
  }

  /** The number of a state, which is added if it is new. */
  public int numberOf(StateCode code) {
    int mask = slots.length - 1;
    int slot = hash(code.bytes, 0, code.length) & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int known = slots[slot] - 1;
      if (Arrays.equals(bytes, starts[known], starts[known + 1], code.bytes, 0, code.length)) {
        return known;
      }
    }
    append(code);
    slots[slot] = size;
    if (2 * size > slots.length) {
      rehash();
    }
    return size - 1;
  }

  public void load(int state, StateCode into) {
    into.load(bytes, starts[state], starts[state + 1]);
  }

  private void append(StateCode code) {
    int end = starts[size] + code.length;
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, end + end / 2);
    }
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, size + size / 2);
    }
    System.arraycopy(code.bytes, 0, bytes, starts[size], code.length);
    starts[++size] = end;
  }

  private void rehash() {
    slots = new int[2 * slots.length];
    int mask = slots.length - 1;
    for (int state = 0; state < size; state++) {
      int slot = hash(bytes, starts[state], starts[state + 1]) & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = state + 1;
    }
  }

  private static int hash(byte[] in, int from, int to) {
    long hash = 1;
    for (int i = from; i < to; i++) {
      hash = (hash ^ (hash >>> 29) ^ (in[i] & 0xff)) * 0x9e3779b97f4a7c15L;
    }
    return (int) (hash >>> 32);
  }
}
