package dev.sojourn.internal.station;

import java.util.List;

/** Those who wait, in the order of a discipline. No operation but {@link #toList} scans them. */
public interface Line<W extends Waiter> {
  void add(W waiter);

  /** Who is next in a line that is not empty. It stays next until the line changes. */
  W peek();

  /** Takes out one that is in the line. */
  void remove(W waiter);

  int size();

  /** From the next to be served to the last; in order of arrival where chance decides. */
  List<W> toList();

  void clear();
}
