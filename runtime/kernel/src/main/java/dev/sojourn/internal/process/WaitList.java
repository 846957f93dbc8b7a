package dev.sojourn.internal.process;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** First in, first out. The waits are the links, so any of them can leave at no cost. */
@SuppressWarnings("unchecked") // Only a W is ever linked in.
final class WaitList<W extends WaitList.Link> {
  private @Nullable Link head;
  private @Nullable Link tail;
  private int size;

  /** A member of at most one list at a time. */
  static class Link {
    @Nullable Link ahead;
    @Nullable Link behind;
  }

  void add(W wait) {
    link(tail, wait);
    link(wait, null);
    size++;
  }

  void remove(W wait) {
    link(wait.ahead, wait.behind);
    wait.ahead = null;
    wait.behind = null;
    size--;
  }

  @Nullable W first() {
    return (W) head;
  }

  @Nullable W after(W wait) {
    return (W) wait.behind;
  }

  int size() {
    return size;
  }

  List<W> toList() {
    List<W> list = new ArrayList<>(size);
    for (W wait = first(); wait != null; wait = after(wait)) {
      list.add(wait);
    }
    return list;
  }

  private void link(@Nullable Link ahead, @Nullable Link behind) {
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
