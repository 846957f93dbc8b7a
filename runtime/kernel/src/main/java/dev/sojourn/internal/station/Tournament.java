package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.TournamentTree;
import java.util.Arrays;

/**
 * Numbers, each with a key, of which the least is found at once. Each has a fixed slot in a
 * tournament tree, so adding or removing one is a climb with no branch to mispredict.
 */
final class Tournament extends TournamentTree {
  // Shared, so that the few objects of a station with one server lie close together.
  private static final int[] NO_SLOTS = {};
  private static final double[] NO_KEYS = {};
  private static final long[] NO_TIES = {};

  private final boolean isSigned;
  private int first = Request.NONE;
  private double firstKey = Clock.NEVER;
  private int size;

  /** A lone member is kept in the fields alone: there are no slots until a second one comes. */
  private long loneTie;

  private int slots;

  /**
   * The slot last left. Its climb is put off, since the next to come takes it and climbs anyway.
   */
  private int vacated = Request.NONE;

  private int[] members = NO_SLOTS;
  private double[] keys = NO_KEYS;
  private long[] ties = NO_TIES;

  /** From {@code size} on, the slots that are free. */
  private int[] free = NO_SLOTS;

  /** Takes whether keys can be negative, which costs a little time. */
  Tournament(boolean isSigned) {
    this.isSigned = isSigned;
  }

  /** The member with the least key, and among those the least tie; {@code NONE} if it is empty. */
  int first() {
    catchUp();
    return first;
  }

  /** Infinite if it is empty. */
  double firstKey() {
    catchUp();
    return firstKey;
  }

  int size() {
    return size;
  }

  /** Every slot is below this. */
  int slots() {
    return Math.max(slots, 1);
  }

  /** The member in a slot, or {@code NONE}. */
  int memberAt(int slot) {
    return slots == 0 ? first : members[slot];
  }

  double keyAt(int slot) {
    return slots == 0 ? firstKey : keys[slot];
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
    if (slots == 0 && size == 0) {
      first = member;
      firstKey = key;
      loneTie = tie;
      size = 1;
      return 0;
    }
    return addSlot(member, key, tie);
  }

  /** Gives the slot of the first to another member, and returns the least key. */
  double replace(int slot, int member, double key, long tie) {
    if (slots == 0) {
      first = member;
      firstKey = key;
      loneTie = tie;
    } else {
      put(slot, member, key, tie);
    }
    return firstKey;
  }

  void remove(int slot) {
    if (slots == 0) {
      size = 0;
      first = Request.NONE;
      firstKey = Clock.NEVER;
    } else {
      catchUp();
      free[--size] = slot;
      members[slot] = Request.NONE;
      keys[slot] = Clock.NEVER;
      vacated = slot;
    }
  }

  @Override
  protected double timeAt(int slot) {
    return members[slot] == Request.NONE ? Clock.NEVER : asTime(keys[slot]);
  }

  @Override
  protected boolean before(int slot, int other) {
    return compare(slot, other) < 0;
  }

  private int addSlot(int member, double key, long tie) {
    if (size >= slots) {
      grow();
    }
    int slot = free[size++];
    put(slot, member, key, tie);
    return slot;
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
    first = members[firstSlot()];
    firstKey = keys[firstSlot()];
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
    if (slots == 0) {
      members = new int[] {first};
      keys = new double[] {firstKey};
      ties = new long[] {loneTie};
    }
    slots = 2 * size;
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
