package dev.sojourn.internal.station;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/** A line in order of {@link Waiter#rank}, which must not change while the waiter is in it. */
final class OrderedLine<W extends Waiter> implements Line<W> {
  private final TreeSet<W> waiters = new TreeSet<>(new ByRank());

  @Override
  public void add(W waiter) {
    waiters.add(waiter);
  }

  @Override
  public W peek() {
    return waiters.first();
  }

  W last() {
    return waiters.last();
  }

  @Override
  public void remove(W waiter) {
    waiters.remove(waiter);
  }

  @Override
  public int size() {
    return waiters.size();
  }

  @Override
  public List<W> toList() {
    return new ArrayList<>(waiters);
  }

  @Override
  public void clear() {
    waiters.clear();
  }

  private static final class ByRank implements Comparator<Waiter> {
    @Override
    public int compare(Waiter a, Waiter b) {
      return a.compareRank(b);
    }
  }
}
