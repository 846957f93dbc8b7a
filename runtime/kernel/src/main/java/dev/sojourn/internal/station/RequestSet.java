package dev.sojourn.internal.station;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Requests in no order, any of which is added, removed or picked by its index at once. */
final class RequestSet {
  private final RequestTable requests;
  private int[] ids = new int[2];
  private int size;

  RequestSet(RequestTable requests) {
    this.requests = requests;
  }

  int size() {
    return size;
  }

  Request get(int index) {
    return requests.get(ids[index]);
  }

  void add(Request request) {
    if (size == ids.length) {
      ids = Arrays.copyOf(ids, 2 * size);
    }
    request.slot = size;
    ids[size++] = request.id;
  }

  void remove(Request request) {
    Request last = get(--size);
    last.slot = request.slot;
    ids[last.slot] = last.id;
  }

  void replace(Request leaving, Request request) {
    request.slot = leaving.slot;
    ids[request.slot] = request.id;
  }

  List<Request> byArrival() {
    List<Request> list = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      list.add(get(i));
    }
    list.sort(Comparator.comparingLong(request -> request.ticket));
    return list;
  }
}
