package dev.sojourn.internal.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A first-in first-out line. Its owner knows the length, so taking from it checks nothing. */
final class Ring<E> {
  private @Nullable Object[] items = new Object[4];
  private int head;
  private int tail;

  void add(E item) {
    if (tail - head == items.length) {
      items = Arrays.copyOf(toList().toArray(), 2 * items.length);
      tail -= head;
      head = 0;
    }
    items[tail++ & (items.length - 1)] = item;
  }

  E take() {
    E item = get(head);
    items[head++ & (items.length - 1)] = null;
    return item;
  }

  boolean remove(E item) {
    for (int at = head; at != tail; at++) {
      if (get(at) == item) {
        for (int i = at; i != head; i--) {
          items[i & (items.length - 1)] = get(i - 1);
        }
        take();
        return true;
      }
    }
    return false;
  }

  E at(int index) {
    return get(head + index);
  }

  /** Keeps only the first so many. */
  void truncate(int length) {
    while (tail - head > length) {
      items[--tail & (items.length - 1)] = null;
    }
  }

  void clear() {
    Arrays.fill(items, null);
    head = tail;
  }

  List<E> toList() {
    List<E> list = new ArrayList<>(tail - head);
    for (int at = head; at != tail; at++) {
      list.add(get(at));
    }
    return list;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only items lie between head and tail.
  private E get(int at) {
    return (E) items[at & (items.length - 1)];
  }
}
