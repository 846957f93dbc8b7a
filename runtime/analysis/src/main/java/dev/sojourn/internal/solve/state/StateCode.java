package dev.sojourn.internal.solve.state;

import java.util.Arrays;

/** A state as bytes: a sequence of numbers, the small ones in one byte each. */
public final class StateCode {
  private static final int MORE = 0x80;
  private static final int FRACTION = 1;

  byte[] bytes = new byte[32];
  int length;
  private int position;

  void clear() {
    length = 0;
    position = 0;
  }

  void load(byte[] from, int start, int end) {
    clear();
    length = end - start;
    if (length > bytes.length) {
      bytes = new byte[length];
    }
    System.arraycopy(from, start, bytes, 0, length);
  }

  void rewind() {
    position = 0;
  }

  void put(long number) {
    if (length + 10 > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length + 10);
    }
    long rest = number;
    for (; (rest & -MORE) != 0; rest >>>= 7) {
      bytes[length++] = (byte) (rest | MORE);
    }
    bytes[length++] = (byte) rest;
  }

  long take() {
    long number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      number |= (long) (next & (MORE - 1)) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }

  int takeInt() {
    return (int) take();
  }

  void putReal(double value) {
    int whole = (int) value;
    if (whole == value) {
      put((((long) whole << 1) ^ (whole >> 31)) << 1);
    } else {
      put(FRACTION);
      put(Double.doubleToLongBits(value));
    }
  }

  double takeReal() {
    long head = take();
    return head == FRACTION
        ? Double.longBitsToDouble(take())
        : (double) ((head >>> 2) ^ -(head >>> 1 & 1));
  }
}
