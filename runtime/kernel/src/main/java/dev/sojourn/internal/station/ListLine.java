package dev.sojourn.internal.station;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** First in or last in, first out. The requests are the links, so any can leave at no cost. */
final class ListLine implements LineOrder {
  private final RequestTable requests;
  private final boolean newestFirst;
  private int head = Request.NONE;
  private int tail = Request.NONE;

  ListLine(RequestTable requests, boolean newestFirst) {
    this.requests = requests;
    this.newestFirst = newestFirst;
  }

  @Override
  public void add(Request request) {
    if (newestFirst) {
      insert(Request.NONE, request, head);
    } else {
      append(request);
    }
  }

  /** Adds in order of arrival. One that is not the latest was preempted, and belongs up front. */
  void addByTicket(Request request) {
    if (requests.orBlank(tail).ticket < request.ticket) {
      append(request);
      return;
    }
    Request behind = requests.get(head);
    int ahead = Request.NONE;
    while (behind.ticket < request.ticket) {
      ahead = behind.id;
      behind = requests.get(behind.behind);
    }
    insert(ahead, request, behind.id);
  }

  @Override
  public @Nullable Request first() {
    return requests.at(head);
  }

  /** The first of a line that is not empty. */
  Request head() {
    return requests.get(head);
  }

  /** 1 if nobody waits and else 0, with no branch to mispredict. */
  int emptiness() {
    return head >>> 31;
  }

  @Override
  public Request poll() {
    Request first = head();
    removeHead(first);
    first.state = Request.IN_TRANSIT;
    return first;
  }

  @Nullable Request last() {
    return requests.at(tail);
  }

  @Nullable Request before(Request request) {
    return request.id == head ? null : requests.at(request.slot);
  }

  @Override
  public void remove(Request request) {
    if (request.id == head) {
      removeHead(request);
      return;
    }
    int behind = request.behind;
    requests.get(request.slot).behind = behind;
    if (behind == Request.NONE) {
      tail = request.slot;
    } else {
      requests.get(behind).slot = request.slot;
    }
  }

  @Override
  public List<Request> toList() {
    List<Request> list = new ArrayList<>();
    for (Request request = first(); request != null; request = requests.at(request.behind)) {
      list.add(request);
    }
    return list;
  }

  /** The new head keeps a stale link, which nothing reads, and so is not fetched from memory. */
  private void removeHead(Request first) {
    head = first.behind;
    // NONE has all its bits set, so the tail becomes NONE with the head, and there is no branch.
    tail |= head >> 31;
  }

  void append(Request request) {
    request.slot = tail;
    request.behind = Request.NONE;
    requests.orBlank(tail).behind = request.id;
    // An empty list has NONE at both ends, so its head becomes the request, and again no branch.
    head &= request.id | ~(tail >> 31);
    tail = request.id;
  }

  private void insert(int ahead, Request request, int behind) {
    if (behind == Request.NONE) {
      append(request);
      return;
    }
    request.slot = ahead;
    request.behind = behind;
    requests.get(behind).slot = request.id;
    if (ahead == Request.NONE) {
      head = request.id;
    } else {
      requests.get(ahead).behind = request.id;
    }
  }
}
