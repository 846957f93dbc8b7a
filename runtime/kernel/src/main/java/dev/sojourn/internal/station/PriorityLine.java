package dev.sojourn.internal.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line by rank and then by arrival. The first few whole ranks that it sees get a list each, which
 * is all that priority classes need; any other rank goes into a tournament.
 */
final class PriorityLine implements LineOrder {
  private static final int MOST_CLASSES = 8;

  private final RequestTable requests;
  private final Tournament others = new Tournament(true);

  /** In ascending order, each with the list of the same index. */
  private double[] ranks = {};

  private ListLine[] lists = {};

  PriorityLine(RequestTable requests) {
    this.requests = requests;
  }

  @Override
  public void add(Request request) {
    ListLine list = listFor(request.order);
    if (list == null) {
      request.slot = others.add(request.id, request.order, request.ticket);
    } else {
      list.addByTicket(request);
    }
  }

  @Override
  public @Nullable Request first() {
    Request first = null;
    for (int i = 0; first == null && i < lists.length; i++) {
      first = lists[i].first();
    }
    if (others.size() == 0) {
      return first;
    }
    Request other = requests.get(others.first());
    return first == null || other.precedes(first) ? other : first;
  }

  /** Who would be served last. It scans those that have no list. */
  @Nullable Request last() {
    Request last = null;
    for (int i = lists.length - 1; last == null && i >= 0; i--) {
      last = lists[i].last();
    }
    for (int slot = 0; others.size() > 0 && slot < others.slots(); slot++) {
      int id = others.memberAt(slot);
      if (id != Request.NONE && (last == null || last.precedes(requests.get(id)))) {
        last = requests.get(id);
      }
    }
    return last;
  }

  @Override
  public void remove(Request request) {
    ListLine list = listFor(request.order);
    if (list == null) {
      others.remove(request.slot);
    } else {
      list.remove(request);
    }
  }

  @Override
  public List<Request> toList() {
    List<Request> all = new ArrayList<>();
    for (ListLine list : lists) {
      all.addAll(list.toList());
    }
    for (int slot = 0; slot < others.slots(); slot++) {
      if (others.memberAt(slot) != Request.NONE) {
        all.add(requests.get(others.memberAt(slot)));
      }
    }
    all.sort(Request.BY_RANK);
    return all;
  }

  /** The answer for a rank never changes, since lists are only ever added, at its first asking. */
  private @Nullable ListLine listFor(double rank) {
    int at = 0;
    for (; at < ranks.length && ranks[at] <= rank; at++) {
      if (ranks[at] == rank) {
        return lists[at];
      }
    }
    return ranks.length < MOST_CLASSES && rank == Math.rint(rank) ? addList(at, rank) : null;
  }

  private ListLine addList(int at, double rank) {
    int count = ranks.length;
    ranks = Arrays.copyOf(ranks, count + 1);
    lists = Arrays.copyOf(lists, count + 1);
    System.arraycopy(ranks, at, ranks, at + 1, count - at);
    System.arraycopy(lists, at, lists, at + 1, count - at);
    ranks[at] = rank;
    lists[at] = new ListLine(requests, false);
    return lists[at];
  }
}
