package dev.sojourn.internal.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Processes that wait in order of arrival. The waits are the links, so any can leave at no cost.
 */
@SuppressWarnings("unchecked") // Only a W is ever linked in.
final class Line<W extends Wait> {
  private @Nullable Wait head;
  private @Nullable Wait tail;
  private int size;

  void add(W wait) {
    link(tail, wait);
    link(wait, null);
    size++;
  }

  /** Who is next in a line that is not empty. */
  W peek() {
    return (W) Objects.requireNonNull(head);
  }

  void remove(W wait) {
    link(wait.ahead, wait.behind);
    wait.ahead = null;
    wait.behind = null;
    size--;
  }

  int size() {
    return size;
  }

  List<W> toList() {
    List<W> list = new ArrayList<>(size);
    for (Wait at = head; at != null; at = at.behind) {
      list.add((W) at);
    }
    return list;
  }

  private void link(@Nullable Wait ahead, @Nullable Wait behind) {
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
