package dev.sojourn.internal.station;

import dev.sojourn.internal.random.Stream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line in which everyone has the same chance of being next. */
final class RandomLine<W extends Waiter> implements Line<W> {
  private final List<W> waiters = new ArrayList<>();
  private final Stream stream;
  private @Nullable W chosen;

  RandomLine(Stream stream) {
    this.stream = stream;
  }

  @Override
  public void add(W waiter) {
    waiter.index = waiters.size();
    waiters.add(waiter);
    chosen = null;
  }

  @Override
  public W peek() {
    if (chosen == null) {
      chosen = waiters.get(waiters.size() == 1 ? 0 : stream.pick(waiters.size()));
    }
    return chosen;
  }

  @Override
  public void remove(W waiter) {
    W last = waiters.remove(waiters.size() - 1);
    if (waiter.index < waiters.size()) {
      last.index = waiter.index;
      waiters.set(last.index, last);
    }
    chosen = null;
  }

  @Override
  public int size() {
    return waiters.size();
  }

  @Override
  public List<W> toList() {
    List<W> list = new ArrayList<>(waiters);
    list.sort(Comparator.comparingLong(waiter -> waiter.ticket));
    return list;
  }

  @Override
  public void clear() {
    waiters.clear();
    chosen = null;
  }
}
