package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node with a first-in first-out line, and a seat in front of it. The line is part of the node,
 * which spares a large model a cache miss. The seat is the slot before the head, so moving up
 * stores no reference. The subclass knows the length, so taking from the line checks nothing.
 */
abstract class Ring<E extends AbstractEntity> extends Node<E> {
  private @Nullable AbstractEntity[] items = new AbstractEntity[4];

  /** Kept here, so that reading a slot need not wait for the array's length. */
  private int mask = items.length - 1;

  private int head;
  private int tail;

  Ring(ComponentPath path, int servers, int capacity) {
    super(path, servers, capacity);
  }

  final void join(E item) {
    if (tail - head == mask) {
      grow();
    }
    put(tail++, item);
  }

  final @Nullable E seated() {
    return get(head - 1);
  }

  final void seat(@Nullable E item) {
    put(head - 1, item);
  }

  /** Gives the seat to the head of the line, and returns that. */
  final E moveUp() {
    int at = head++;
    put(at - 1, null);
    return get(at);
  }

  /** Takes out the head of the line, and leaves the seat as it is. */
  final E take() {
    E seated = seated();
    E item = moveUp();
    seat(seated);
    return item;
  }

  final boolean leave(E item) {
    for (int at = head; at != tail; at++) {
      if (get(at) == item) {
        for (int i = at; i != head; i--) {
          put(i, get(i - 1));
        }
        take();
        return true;
      }
    }
    return false;
  }

  final E inLineAt(int index) {
    return get(head + index);
  }

  /** Keeps only the first so many. */
  final void truncate(int length) {
    while (tail - head > length) {
      put(--tail, null);
    }
  }

  final List<E> line() {
    List<E> list = new ArrayList<>(tail - head);
    for (int at = head; at != tail; at++) {
      list.add(get(at));
    }
    return list;
  }

  private void grow() {
    @Nullable AbstractEntity[] larger = new AbstractEntity[2 * items.length];
    for (int at = head - 1; at != tail; at++) {
      larger[at & (larger.length - 1)] = get(at);
    }
    items = larger;
    mask = larger.length - 1;
  }

  private void put(int at, @Nullable E item) {
    items[at & mask] = item;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only items lie between head and tail.
  private E get(int at) {
    return (E) items[at & mask];
  }
}
