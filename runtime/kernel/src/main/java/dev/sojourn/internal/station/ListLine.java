package dev.sojourn.internal.station;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** First in or last in, first out. The waiters are the links, so any can leave at no cost. */
@SuppressWarnings("unchecked") // Only a W is ever linked in.
final class ListLine<W extends Waiter> implements Line<W> {
  private final boolean newestFirst;
  private @Nullable Waiter head;
  private @Nullable Waiter tail;
  private int size;

  ListLine(boolean newestFirst) {
    this.newestFirst = newestFirst;
  }

  @Override
  public void add(W waiter) {
    Waiter ahead = newestFirst ? null : tail;
    Waiter behind = newestFirst ? head : null;
    link(ahead, waiter);
    link(waiter, behind);
    size++;
  }

  @Override
  public W peek() {
    return (W) Objects.requireNonNull(head);
  }

  @Override
  public void remove(W waiter) {
    link(waiter.ahead, waiter.behind);
    waiter.ahead = null;
    waiter.behind = null;
    size--;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public List<W> toList() {
    List<W> list = new ArrayList<>(size);
    for (Waiter at = head; at != null; at = at.behind) {
      list.add((W) at);
    }
    return list;
  }

  @Override
  public void clear() {
    link(null, null);
    size = 0;
  }

  private void link(@Nullable Waiter ahead, @Nullable Waiter behind) {
    if (ahead == null) {
      head = behind;
    } else {
      ahead.behind = behind;
    }
    if (behind == null) {
      tail = ahead;
    } else {
      behind.ahead = ahead;
    }
  }
}
