package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.TournamentTree;
import java.util.Arrays;

/**
 * Numbers, each with a key, of which the least is found at once. Each has a fixed slot in a
 * tournament tree, so adding or removing one is a climb with no branch to mispredict.
 */
final class Tournament extends TournamentTree {
  private final boolean isSigned;
  private int size;

  /**
   * The slot last left. Its climb is put off, since the next to come takes it and climbs anyway.
   */
  private int vacated = Request.NONE;

  private int[] members = {Request.NONE};
  private double[] keys = {Clock.NEVER};
  private long[] ties = {0};

  /** From {@code size} on, the slots that are free. */
  private int[] free = {0};

  /** Takes whether keys can be negative, which costs a little time. */
  Tournament(boolean isSigned) {
    this.isSigned = isSigned;
  }

  /** The member with the least key, and among those the least tie; {@code NONE} if it is empty. */
  int first() {
    catchUp();
    return members[firstSlot()];
  }

  /** Infinite if it is empty. */
  double firstKey() {
    catchUp();
    return keys[firstSlot()];
  }

  int size() {
    return size;
  }

  /** Every slot is below this. */
  int slots() {
    return members.length;
  }

  /** The member in a slot, or {@code NONE}. */
  int memberAt(int slot) {
    return members[slot];
  }

  double keyAt(int slot) {
    return keys[slot];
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
    if (size == members.length) {
      grow();
    }
    int slot = free[size++];
    put(slot, member, key, tie);
    return slot;
  }

  /** Gives the slot of the first to another member, and returns the least key. */
  double replace(int slot, int member, double key, long tie) {
    put(slot, member, key, tie);
    return keys[firstSlot()];
  }

  void remove(int slot) {
    catchUp();
    free[--size] = slot;
    members[slot] = Request.NONE;
    keys[slot] = Clock.NEVER;
    vacated = slot;
  }

  @Override
  protected double timeAt(int slot) {
    return members[slot] == Request.NONE ? Clock.NEVER : asTime(keys[slot]);
  }

  @Override
  protected boolean before(int slot, int other) {
    return compare(slot, other) < 0;
  }

  private void put(int slot, int member, double key, long tie) {
    members[slot] = member;
    keys[slot] = key;
    ties[slot] = tie;
    climb(slot, asTime(key));
  }

  private void catchUp() {
    if (vacated != Request.NONE) {
      climb(vacated, Clock.NEVER);
    }
  }

  private void climb(int slot, double time) {
    vacated = Request.NONE;
    set(slot, time);
  }

  /** The tree takes finite times of 0 or more. This maps any key to one, and keeps their order. */
  private double asTime(double key) {
    if (!isSigned) {
      return key < Clock.NEVER ? key : Double.MAX_VALUE;
    }
    // Adding 0 turns -0.0 into 0.0.
    long bits = Double.doubleToRawLongBits(key + 0.0);
    return Double.longBitsToDouble((bits ^ (bits >> 63 | Long.MIN_VALUE)) >>> 2);
  }

  private void grow() {
    int slots = 2 * size;
    members = Arrays.copyOf(members, slots);
    keys = Arrays.copyOf(keys, slots);
    ties = Arrays.copyOf(ties, slots);
    Arrays.fill(members, size, slots, Request.NONE);
    Arrays.fill(keys, size, slots, Clock.NEVER);
    free = new int[slots];
    Arrays.setAll(free, slot -> slot);
    rebuild(slots);
  }
}
