package dev.sojourn.internal.station;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line by rank and then by arrival. The whole ranks near 0 have a list each, which is all that
 * priority classes need; any other rank goes into a tournament.
 */
final class PriorityLine implements LineOrder {
  private static final int LEAST_RANK = -Integer.SIZE / 2;

  private final RequestTable requests;
  private final @Nullable ListLine[] lists = new ListLine[Integer.SIZE];
  private @Nullable Tournament others;

  /** A bit for each list in which somebody waits. */
  private int occupied;

  PriorityLine(RequestTable requests) {
    this.requests = requests;
  }

  @Override
  public void add(Request request) {
    int index = indexOf(request.order);
    if (index >= 0) {
      list(index).addByTicket(request);
      occupied |= 1 << index;
    } else {
      request.slot = others().add(request.id, request.order, request.ticket);
    }
  }

  @Override
  public @Nullable Request first() {
    Request first = occupied == 0 ? null : list(Integer.numberOfTrailingZeros(occupied)).head();
    if (others == null || others.size() == 0) {
      return first;
    }
    Request other = requests.get(others.first());
    return first == null || other.precedes(first) ? other : first;
  }

  /** Who would be served last. It scans those that have no list. */
  @Nullable Request last() {
    int index = Integer.numberOfTrailingZeros(Integer.highestOneBit(occupied));
    Request last = occupied == 0 ? null : list(index).last();
    for (Request other : unlisted()) {
      last = last == null || last.precedes(other) ? other : last;
    }
    return last;
  }

  @Override
  public void remove(Request request) {
    int index = indexOf(request.order);
    if (index >= 0) {
      ListLine list = list(index);
      list.remove(request);
      occupied ^= list.emptiness() << index;
    } else {
      others().remove(request.slot);
    }
  }

  @Override
  public List<Request> toList() {
    List<Request> all = unlisted();
    for (ListLine list : lists) {
      all.addAll(list == null ? List.of() : list.toList());
    }
    all.sort(Request.BY_RANK);
    return all;
  }

  private List<Request> unlisted() {
    List<Request> all = new ArrayList<>();
    for (int slot = 0; others != null && others.size() > 0 && slot < others.slots(); slot++) {
      if (others.memberAt(slot) != Request.NONE) {
        all.add(requests.get(others.memberAt(slot)));
      }
    }
    return all;
  }

  /** Negative for a rank that has no list. */
  private static int indexOf(double rank) {
    int whole = (int) rank;
    return whole == rank && whole < -LEAST_RANK ? whole - LEAST_RANK : -1;
  }

  private ListLine list(int index) {
    ListLine list = lists[index];
    if (list == null) {
      list = new ListLine(requests, false);
      lists[index] = list;
    }
    return list;
  }

  private Tournament others() {
    if (others == null) {
      others = new Tournament(true);
    }
    return others;
  }
}
