package dev.sojourn.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The timers that are due later, each in a slot that it keeps for as long as it is set again. */
final class TimerTree extends TournamentTree {
  /** In a tree of more slots, a climb that stops early saves more than its branch costs. */
  private static final int SHALLOW = 128;

  private @Nullable Timer[] timers = new Timer[1];

  /** From {@code size} on, the slots that are free. */
  private int[] free = {0};

  private int size;

  /** The slot last left, or -1. Its climb is put off, since the next timer takes it and climbs. */
  private int vacated = -1;

  int size() {
    return size;
  }

  /** Null if it is empty. */
  @Nullable Timer first() {
    catchUp();
    return timers[firstSlot()];
  }

  double firstDue() {
    Timer first = size == 0 ? null : first();
    return first == null ? Clock.NEVER : first.due;
  }

  Timer at(int slot) {
    return Objects.requireNonNull(timers[slot]);
  }

  /** Returns the timer's slot. */
  int add(Timer timer) {
    if (size == timers.length) {
      grow();
    }
    int slot = free[size++];
    vacated = -1;
    timers[slot] = timer;
    update(slot, timer.due);
    return slot;
  }

  /** Gives the timer in a slot its new place. */
  void move(int slot, double due) {
    catchUp();
    set(slot, due);
  }

  void remove(int slot) {
    catchUp();
    free[--size] = slot;
    vacated = slot;
  }

  List<Timer> toList() {
    catchUp();
    List<Timer> all = new ArrayList<>(size);
    for (Timer timer : timers) {
      if (timer != null) {
        all.add(timer);
      }
    }
    return all;
  }

  void catchUp() {
    int slot = vacated;
    if (slot >= 0) {
      vacated = -1;
      timers[slot] = null;
      update(slot, Clock.NEVER);
    }
  }

  private void update(int slot, double due) {
    if (timers.length <= SHALLOW || slot == firstSlot()) {
      set(slot, due);
    } else {
      setBehind(slot, due);
    }
  }

  private void grow() {
    timers = Arrays.copyOf(timers, 2 * size);
    free = new int[2 * size];
    for (int slot = size; slot < free.length; slot++) {
      free[slot] = slot;
    }
    rebuild(timers.length);
  }

  @Override
  protected double timeAt(int slot) {
    Timer timer = timers[slot];
    return timer == null ? Clock.NEVER : timer.due;
  }

  @Override
  protected boolean before(int slot, int other) {
    Timer a = at(slot);
    Timer b = at(other);
    return a.due != b.due ? a.due < b.due : a.sequence < b.sequence;
  }
}
